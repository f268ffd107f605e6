// Reads the description of an option or an argument, and moves the facts in it to their fields.

import type { Choice, Option } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { withChoicesLine } from "../../dialects/clap.ts";
import { rangeIn, withRangeApart } from "../../dialects/click.ts";
import { defaultAfterDash } from "../../dialects/optionator.ts";
import { readLastLines } from "../../dialects/tsc.ts";
import { withRemarksDrawnIn } from "../../dialects/yargs.ts";
import type { Line } from "../../syntax/line.ts";
import { UNNAMED } from "../../syntax/value-words.ts";
import type { Conventions } from "../2-measure/index.ts";
import { unwrapBody } from "../4-unwrap/index.ts";
import type { Remarks } from "./remark.ts";
import { hasDefault, readRemarks } from "./remarks.ts";
import { typeNamed } from "./type.ts";

/** Words in brackets that stood with the term, and the gap that parted them from the description. */
const PADDED_ASIDE = /^(\([^()\n]*\)) {2,}/;

/** A description that ends with `, one of (ash|salt)`. */
function closingChoices(text: string = ""): Remarks {
  const found = /, one of \(([\w.-]+(?:\|[\w.-]+)+)\)$/.exec(text);
  return found ? { text: text.slice(0, found.index), choices: found[1]?.split("|") } : {};
}

function remarksOf(known: Option, body: readonly Line[], page: Conventions): Remarks {
  const last = page.hasDefaultLines ? readLastLines(body) : { body, remarks: {} };
  const text = withRangeApart(unwrapBody(last.body.map(withRemarksDrawnIn), page));
  const refused = ["isDefault", "aliases", known.choices && "choices"];
  const bracketed = readRemarks(text, {
    accepts: (field) => !refused.includes(field),
    hasValue: Boolean(known.metavar),
  });
  const lacksChoices = known.metavar && !known.choices && !bracketed.choices;
  const remarks = {
    ...last.remarks,
    ...bracketed,
    ...(lacksChoices && { ...withChoicesLine(bracketed.text), ...closingChoices(bracketed.text) }),
  };
  return hasDefault(remarks) ? remarks : { ...remarks, ...defaultAfterDash(remarks.text) };
}

/** The words of `--to=json|ndjson` are not all the choices if the default is another. They stay as the metavar. */
function withoutOpenChoices(known: Option, fallback: unknown): Option {
  const isDefault = (choice: Choice): boolean =>
    String(fallback).toLowerCase().startsWith(String(choice).toLowerCase());
  const isOpen =
    typeof fallback === "string" && known.metavar === UNNAMED && known.choices?.some(isDefault) === false;
  return isOpen ? { ...known, metavar: known.choices?.join("|"), choices: undefined } : known;
}

/** `known` is what the row's term says. */
export function withDescription(known: Option, body: readonly Line[], page: Conventions): Option {
  const { text = "", typeName, ...fields } = remarksOf(known, body, page);
  const option: Option = {
    ...withoutOpenChoices(known, fields.default),
    description: text.replace(PADDED_ASIDE, "$1 "),
    ...fields,
  };
  const isSwitch = typeName === "boolean" || typeName === "count";
  const metavar = option.metavar ?? (isSwitch ? undefined : (typeName ?? (option.choices && UNNAMED)));
  const type = known.type ?? typeNamed(typeName);
  return omitUnset({
    ...option,
    metavar,
    type,
    ...rangeIn(`${metavar} ${text}`, type),
    repeatable: option.repeatable || typeName === "array" || typeName === "count",
  });
}
