import type { Option } from "../../../../core/index.ts";
import { isNegation, negationOf, omitUnset, withoutNegation } from "../../../../core/internal.ts";
import { DEFAULT_LINE, type Habits } from "./habits.ts";
import { unquoted, wordsOf } from "./line.ts";
import { closingChoices, defaultFrom, type Remarks, readRemarks } from "./remarks.ts";
import type { Row } from "./rows.ts";
import type { Term } from "./term.ts";
import { rangeIn, typeNamed, withRangeApart } from "./types.ts";
import { unwrapBody } from "./unwrap.ts";
import { argumentValue, flagValue, UNNAMED } from "./values.ts";

/** As in `--[no-]cache` and `--colo[u]r`. */
const OPTIONAL_LETTERS = /\[([a-z-]+)\]((?<=^--?\[no\])-)?/;

/** `--[no-]color` and `--color, --no-color` are one negatable flag, unless another long flag is not. */
function readFlags(spelt: readonly string[]): Option {
  const flags = [
    ...new Set(spelt.flatMap((flag) => ["", "$1$2"].map((to) => flag.replace(OPTIONAL_LETTERS, to)))),
  ];
  const all = new Set(flags);
  const positive = flags.filter((flag) => !(isNegation(flag) && all.has(withoutNegation(flag))));
  const negatable =
    positive.length < flags.length &&
    positive.every((flag) => !flag.startsWith("--") || all.has(negationOf(flag) ?? ""));
  return negatable ? { flags: positive, negatable } : { flags };
}

function readValue({ flags, values, joint, marks }: Term, page: Habits): Option {
  const [first = ""] = values;
  // kubectl prints the default where others name the value: `--all=false:`.
  if (joint === "=" && (marks.includes(":") || /^["'](?![A-Z_=]+["'])/.test(first)))
    return { ...(!/^(?:true|false)$/.test(first) && { metavar: UNNAMED }), ...defaultFrom(first) };
  if (joint === "=" && values.length === 1 && page.literals.has(`${flags.at(-1)}=${first}`))
    return { metavar: UNNAMED, choices: [first], attached: true };
  const value = flagValue(values.map(unquoted));
  if (value.optionalValue) return { attached: joint !== " ", ...value };
  const isLong = flags.at(-1)?.startsWith("--");
  return value.metavar && joint !== " " && !(isLong && page.isEqualsOptional)
    ? { ...value, attached: true }
    : value;
}

/** Remarks that have a line to themselves, at the end. */
function readLastLines(body: readonly string[], page: Habits): { body: string[]; remarks: Remarks } {
  const [lines, remarks]: [string[], Remarks] = [[...body], {}];
  const found = page.hasDefaultLines && !lines.at(-2)?.endsWith(",") && DEFAULT_LINE.exec(lines.at(-1) ?? "");
  if (found) {
    Object.assign(remarks, defaultFrom(found[1] ?? found[2] ?? ""));
    lines.pop();
  }
  const [, type, several, choices] =
    /^ *(?:type: (boolean|string|number)|one (?:of|(or more)): (\S+(?:, \S+)+))$/.exec(lines.at(-1) ?? "") ??
    [];
  if (!page.hasDefaultLines || !(type ?? choices)) return { body: lines, remarks };
  return {
    body: lines.slice(0, -1),
    remarks: {
      ...remarks,
      ...(type ? { typeName: type } : { choices: choices?.split(/, |\//) }),
      ...(several && { metavar: `${UNNAMED}...` }),
    },
  };
}

function described(given: readonly string[], known: Option, page: Habits): Option {
  const last = readLastLines(given, page);
  // yargs sets its remarks flush right, which is no column.
  const body = last.body.map((line) => line.replace(/(?<=\S) {2,}(?=\[(?:[a-z]+\]|default:|choices:))/, " "));
  const isTaken = (key: string): boolean =>
    key === "isDefault" || key === "aliases" || (key === "choices" && Boolean(known.choices));
  const remarks = readRemarks(
    withRangeApart(unwrapBody(body, page)),
    (remark) => !Object.keys(remark).some(isTaken),
    Boolean(known.metavar),
  );
  if (known.metavar && !known.choices && !remarks.choices)
    Object.assign(remarks, closingChoices(remarks.text ?? ""));
  const { text = "", typeName: type, ...fields } = { ...last.remarks, ...remarks };
  const dashed = "default" in fields || "defaultText" in fields ? -1 : text.lastIndexOf(" - default: ");
  const hasDashed = dashed >= 0 && !text.includes("\n", dashed);
  const option: Option = {
    ...known,
    description: hasDashed ? text.slice(0, dashed) : text,
    ...(hasDashed && defaultFrom(text.slice(dashed + " - default: ".length))),
    ...fields,
  };
  const isSwitch = type === "boolean" || type === "count";
  const metavar = option.metavar ?? (isSwitch ? undefined : (type ?? (option.choices && UNNAMED)));
  const named = known.type ?? typeNamed(type);
  return omitUnset({
    ...option,
    metavar,
    type: named,
    ...rangeIn(`${metavar} ${text}`, named),
    repeatable: option.repeatable || type === "array" || type === "count",
  });
}

export function readOption(term: Term, body: readonly string[], page: Habits): Option {
  // In `--no-vent, --no-etc...`, the last is no flag, and its dots are no repetition.
  const etc = term.flags.length > 1 && term.marks === "." && term.flags.at(-1)?.endsWith("-etc");
  if (etc) {
    const option = readOption({ ...term, flags: term.flags.slice(0, -1), marks: "" }, body, page);
    return { ...option, description: `(also ${term.flags.at(-1)}...) ${option.description ?? ""}`.trimEnd() };
  }
  const known: Option = {
    ...readFlags(term.flags),
    ...readValue(term, page),
    type: typeNamed(term.values.join(" ")),
    repeatable: term.marks.includes("."),
  };
  return described(body, known, page);
}

/** A row that names an argument. Whether it is required is in its brackets, its remarks or the usage lines. */
export function readArgument(row: Row, usage: ReadonlyMap<string, Option>, page: Habits): Option | undefined {
  const words = wordsOf(row.label.replace(/:$/, "").replaceAll("`", ""));
  const [word = ""] = words;
  const isName =
    words.slice(1).every((each) => /^(?:[<[]|\.\.\.|[A-Z_]+$)/.test(each)) &&
    /^(?:[<[{@]|[\p{L}_]\S*$)/u.test(word);
  if (!isName || /\w\.$/.test(word)) return undefined;
  const [beside = "", ...rest] = row.body;
  // typer gives the type a column of its own.
  const typed =
    /^ *([A-Z]{3,}(?: RANGE)?|<\w+>|\[[A-Z_]+\](?:\.\.\.)?|[A-Z_]+(?:\.\.\.|:\S+))(?: {2,}|$)/.exec(beside);
  const own = argumentValue(words.join(" ").replace(/^\{(\w+)\}$/, "<$1>"));
  const name = String(own.metavar);
  const used = usage.get(name.toLowerCase());
  const isRepeat = typed?.[1]?.toLowerCase().replace(/\W/g, "") === name.toLowerCase();
  const known = {
    ...own,
    type: isRepeat ? undefined : typeNamed(typed?.[1]),
    required: !word.startsWith("[") && (used?.required ?? own.required),
    repeatable: own.repeatable || used?.repeatable,
  };
  const option = described(
    [(" ".repeat(typed?.[0].length ?? 0) + beside.slice(typed?.[0].length)).trimEnd(), ...rest],
    known,
    page,
  );
  const type = typed && !isRepeat ? typed[1] : /\[(string|number)\]/.exec(row.body.join(""))?.[1];
  // An argument's metavar is its name, so only the text can show its type.
  if (!type || String(option.description).includes(`[${type}]`)) return option;
  return { ...option, description: [option.description, `[${type}]`].filter(Boolean).join(" ") };
}
