import type { Option } from "../../../../../core/index.ts";
import { isNegation, negationOf, withoutNegation } from "../../../../../core/internal.ts";
import { defaultAfterEquals } from "../../dialects/go.ts";
import type { Line } from "../../syntax/line.ts";
import type { Term } from "../../syntax/term.ts";
import { UNNAMED } from "../../syntax/value-words.ts";
import { unquoted } from "../../syntax/words.ts";
import type { Conventions } from "../2-measure/index.ts";
import { withDescription } from "./description.ts";
import { typeNamed } from "./type.ts";
import { flagValue } from "./value.ts";

/** As in `--[no-]cache` and `--colo[u]r`. */
const OPTIONAL_LETTERS = /\[([a-z-]+)\]((?<=^--?\[no\])-)?/;

/** `--[no-]color` and `--color, --no-color` are one negatable flag, unless another long flag is not. */
function readFlags(spelt: readonly string[]): Option {
  const all = new Set(
    spelt.flatMap((flag) => ["", "$1$2"].map((letters) => flag.replace(OPTIONAL_LETTERS, letters))),
  );
  const positive = [...all].filter((flag) => !(isNegation(flag) && all.has(withoutNegation(flag))));
  const negatable =
    positive.length < all.size &&
    positive.every((flag) => !flag.startsWith("--") || all.has(negationOf(flag) ?? ""));
  return negatable ? { flags: positive, negatable } : { flags: [...all] };
}

function readValue({ flags, values, separator }: Term, page: Conventions): Option {
  const flag = flags.at(-1) ?? "";
  if (separator === "=" && page.literalValues.has(`${flag}=${values.join(" ")}`))
    return { metavar: UNNAMED, choices: values, attached: true };
  const value = flagValue(values.map(unquoted));
  const isJoined = separator !== " ";
  if (value.optionalValue) return { attached: isJoined, ...value };
  const mayStandApart = flag.startsWith("--") && page.isEqualsOptional;
  return value.metavar && isJoined && !mayStandApart ? { ...value, attached: true } : value;
}

/** In `--no-vent, --no-etc...`, the last is no flag, and its dots are no repetition. */
const endsInEtCetera = ({ flags, hasDots }: Term): boolean =>
  hasDots && flags.length > 1 && /-etc$/.test(flags.at(-1) ?? "");

export function readOption(term: Term, body: readonly Line[], page: Conventions): Option {
  if (endsInEtCetera(term)) {
    const option = readOption({ ...term, flags: term.flags.slice(0, -1), hasDots: false }, body, page);
    return { ...option, description: `(also ${term.flags.at(-1)}...) ${option.description ?? ""}`.trimEnd() };
  }
  const known: Option = {
    ...readFlags(term.flags),
    ...(defaultAfterEquals(term) ?? readValue(term, page)),
    type: typeNamed(term.values.join(" ")),
    repeatable: term.hasDots,
  };
  return withDescription(known, body, page);
}
