import type { Option } from "../../../../../core/index.ts";
import { splitTypeColumn } from "../../dialects/typer.ts";
import { valueTypeIn } from "../../dialects/yargs.ts";
import type { Row } from "../../syntax/section.ts";
import { wordsOf } from "../../syntax/words.ts";
import { withDescription } from "./description.ts";
import type { PageContext } from "./entry.ts";
import { typeNamed } from "./type.ts";
import { argumentValue } from "./value.ts";

/** A name, and after it only more syntax: `pot`, `<pot> [<pot>...]`. A closing full stop belongs to a sentence. */
function namesArgument([first = "", ...rest]: readonly string[]): boolean {
  const isName = /^(?:[<[{@]|[\p{L}_]\S*$)/u.test(first) && !/\w\.$/.test(first);
  return isName && rest.every((word) => /^(?:[<[]|\.\.\.|[A-Z_]+$)/.test(word));
}

/** An argument's metavar is its name, so only the description can show its type. */
function withTypeShown(option: Option, type: string | undefined): Option {
  if (!type || String(option.description).includes(`[${type}]`)) return option;
  return { ...option, description: [option.description, `[${type}]`].filter(Boolean).join(" ") };
}

/** A row that names an argument. Whether it is required is in its brackets, its remarks or the usage lines. */
export function readArgument(row: Row, page: PageContext): Option | undefined {
  const words = wordsOf(row.label.replace(/:$/, "").replaceAll("`", ""));
  if (!namesArgument(words)) return undefined;
  const term = words.join(" ");
  const spelt = argumentValue(term.replace(/^\{(\w+)\}$/, "<$1>"));
  const name = String(spelt.metavar).toLowerCase();
  const used = page.argumentsUsed.get(name);
  const { type, body } = splitTypeColumn(row.body, name);
  const known = {
    ...spelt,
    type: typeNamed(type),
    required: !term.startsWith("[") && (used?.required ?? spelt.required),
    repeatable: spelt.repeatable || used?.repeatable,
  };
  return withTypeShown(withDescription(known, body, page), type ?? valueTypeIn(row.body));
}
