import type { Option } from "../../../../../core/index.ts";
import { isNegation, negationOf, valueSeparator, withoutNegation } from "../../../../../core/internal.ts";
import { defaultAfterEquals } from "../../dialects/go.ts";
import type { Line } from "../../syntax/line.ts";
import type { Spelling } from "../../syntax/spelling.ts";
import { flagsOf, type Term, valueOfTerm } from "../../syntax/term.ts";
import type { Conventions } from "../2-measure/index.ts";
import { withDescription } from "./description.ts";
import { typeNamed } from "./type.ts";
import { flagValue } from "./value.ts";

/** As in `--[no-]cache` and `--colo[u]r`. */
const OPTIONAL_LETTERS = /\[([a-z-]+)\]((?<=^--?\[no\])-)?/;

const withSquareNo = (flag: string): string => flag.replace(/^(--?)\((no-?)\)/, "$1[$2]");

/** `--[no-]color` and `--color, --no-color` are one negatable flag, unless another long flag is not. */
function readFlags(spelt: readonly string[]): Option {
  const all = new Set(
    spelt.flatMap((flag) =>
      ["", "$1$2"].map((letters) => withSquareNo(flag).replace(OPTIONAL_LETTERS, letters)),
    ),
  );
  const positive = [...all].filter((flag) => !(isNegation(flag) && all.has(withoutNegation(flag))));
  const negatable =
    positive.length < all.size &&
    positive.every((flag) => !flag.startsWith("--") || all.has(negationOf(flag) ?? ""));
  return negatable ? { flags: positive, negatable } : { flags: [...all] };
}

function readValue(spelling: Spelling, page: Conventions): Option {
  const value = flagValue(spelling);
  const isJoined = spelling.separator !== " ";
  if (value.optionalValue) return { attached: isJoined, ...value };
  const mayStandApart = spelling.flag.startsWith("--") && page.isEqualsOptional;
  return value.metavar && isJoined && !mayStandApart ? { ...value, attached: true } : value;
}

/**
 * A page joins the value to an option's last flag, in the way that is usual for that flag. So the flag that the value
 * was printed with goes last, as in `-x, --command=FILE`, and a short one keeps its equals sign, as in `-D=`.
 */
function flagsToShow(term: Term, { attached }: Option): string[] {
  const { flag, separator } = valueOfTerm(term);
  if (!attached) return flagsOf(term);
  const needsEquals = separator === "=" && valueSeparator(flag, { attached }) === "";
  return [...flagsOf(term).filter((each) => each !== flag), needsEquals ? `${flag}=` : flag];
}

export function readOption(term: Term, body: readonly Line[], page: Conventions): Option {
  const spelling = valueOfTerm(term);
  const value = defaultAfterEquals(term, page) ?? readValue(spelling, page);
  const known = {
    ...readFlags(flagsToShow(term, value)),
    ...value,
    type: typeNamed(value.preset === undefined ? spelling.values.join(" ") : String(value.metavar)),
    repeatable: term.hasDots,
  };
  return withDescription(known, body, page);
}
