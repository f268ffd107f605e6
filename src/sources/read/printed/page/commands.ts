import type { Help } from "../../../../core/index.ts";
import { omitUnset } from "../../../../core/internal.ts";
import type { Habits } from "./habits.ts";
import { wordsOf } from "./line.ts";
import { readRemarks } from "./remarks.ts";
import type { Row } from "./rows.ts";
import { unwrapBody } from "./unwrap.ts";
import { baseName } from "./usage.ts";

/** A command as a row gives it. One without a name is the program itself. */
export interface Listed {
  readonly help: Help;
  /** The plain words after its name: subcommands, if other rows begin with the same name. */
  readonly below: readonly string[];
}

const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_:.+@/-]*$/u;
const SYNTAX = /^(?:[[<({|-]|\.\.\.|[A-Z][A-Z_\d-]*(?![a-z])|\S+=)/;
const MOST_PLAIN_WORDS = 3;

export const isCommandName = (word: string): boolean => NAME.test(word) && !/[.:]$/.test(word);

const wordsIn = ({ label }: Row): string[] =>
  wordsOf(
    label
      .replaceAll("`", "")
      .replace(" / ", ", ")
      .replace(/^[$*•-] /, "")
      .replace(/[:*]$/, ""),
  );

/** What the rows of one list have in common. */
export interface ListStyle {
  /** The words that call the page. */
  readonly caller: string | undefined;
  /** How many words of each row only repeat those. */
  readonly repeated: number;
  /** Where the names begin. A word to the left of it is an alias. */
  readonly column: number;
}

/** `callers` are the ways in which the page is called: by the name that we were given, and in its usage line. */
export function styleOf(rows: readonly Row[], callers: readonly string[]): ListStyle {
  const described = rows.filter(({ body }) => body.length > 0);
  const labels = (described.length > 0 ? described : rows).map(wordsIn);
  const isOnAll = (lead: readonly string[], least: number): boolean =>
    lead.length > 0 &&
    labels.every(
      (words) =>
        words.length >= least && lead.every((word, index) => baseName(word) === baseName(words[index] ?? "")),
    );
  const paths = callers.map((caller) => caller.split(" "));
  const lead =
    paths.find((path) => isOnAll(path, 0)) ??
    paths.map((path) => path.slice(1)).find((path) => isOnAll(path, path.length + 1));
  return {
    caller: callers[0],
    repeated: lead?.length ?? 0,
    column: rows.find(({ label }) => !label.includes(","))?.indent ?? 0,
  };
}

export function readCommand(row: Row, style: ListStyle, page: Habits): Listed | undefined {
  const words = wordsIn(row).slice(style.repeated);
  const names: string[] = [];
  let taken = 0;
  for (const word of words) {
    const isAlias = /[,|]$/.test(words[taken - 1] ?? ",") || /^[(|]/.test(word);
    const spelt = word
      .replace(/^\((?:alias(?:es)?: )?(.*)\)$/, "$1")
      .split(/[,|] ?/)
      .filter(Boolean);
    if (
      !isAlias ||
      !spelt.every((each, index) => isCommandName(each) || (taken + index > 0 && /^--?\w+$/.test(each)))
    )
      break;
    for (const each of spelt) names.push(each);
    taken++;
  }
  const rest = words.slice(taken);
  const plain = rest.filter((word) => !SYNTAX.test(word));
  const isProse =
    plain.length > (row.isBeside ? MOST_PLAIN_WORDS : row.body.length > 0 ? 1 : 0) ||
    /\w[.,]$/.test(rest.at(-1) ?? "");
  // A call with no description is an example.
  const isCall =
    row.body.length === 0 && (style.repeated > 0 ? names.length === 0 : names[0] === page.program);
  if (isProse || isCall || (names.length === 0 && !/^[[<]/.test(rest[0] ?? "["))) return undefined;

  const body = row.body.map((line) => line.replace(/(?<=\S) {2,}(?=\[(?:default|aliases|deprecated))/, " "));
  const accepts = (remark: object): boolean =>
    Object.keys(remark).every((key) => ["aliases", "isDefault", "deprecated"].includes(key));
  const { text, aliases = [], isDefault, deprecated } = readRemarks(unwrapBody(body, page), accepts);
  const [name, ...others] =
    names.length === 2 && row.indent < style.column && /, *\w/.test(row.label) ? names.toReversed() : names;
  const isItself = name === undefined;
  const usage = [style.caller, name, ...rest].filter(Boolean).join(" ");
  const end = rest.findIndex((word) => SYNTAX.test(word) || !isCommandName(word));
  return {
    help: omitUnset({
      name,
      aliases: [...others, ...aliases],
      summary: text,
      usage: rest.length > 0 || isItself ? usage : undefined,
      isDefault: isDefault || (page.starsDefault && row.label.endsWith("*")),
      deprecated,
    }),
    below: rest.slice(0, end < 0 ? undefined : end),
  };
}

/** Names with nothing but commas between them, as npm lists its commands. */
export function namesInList(lines: readonly string[]): string[] | undefined {
  const names = lines
    .join(" ")
    .trim()
    .replace(/[,.]$/, "")
    .split(",")
    .map((name) => name.trim());
  return names.length > 2 && names.every(isCommandName) ? names : undefined;
}

/** Rows that begin with the same name are one command: its forms, or its subcommands. */
export function gather(listed: readonly Listed[], depth: number = 0): Help[] {
  const byName = new Map<string | undefined, Listed[]>();
  for (const each of listed) byName.get(each.help.name)?.push(each) ?? byName.set(each.help.name, [each]);
  return [...byName].map(([name, rows]) => {
    const isNested = rows.length > 1 && depth < MOST_PLAIN_WORDS;
    const own = rows.filter(({ below }) => !isNested || below.length === 0).map(({ help }) => help);
    const nested = rows.flatMap(({ help: { group: _, ...help }, below: [name, ...below] }) =>
      isNested && name ? { help: { ...help, name }, below } : [],
    );
    const [first, ...others] = own;
    const summaries = [...new Set(own.flatMap(({ summary }) => summary ?? []))];
    const usage = own.flatMap((help) => help.usage ?? []);
    return omitUnset({
      name,
      group: rows[0]?.help.group,
      ...first,
      ...(others.length > 0 && {
        aliases: [...new Set(own.flatMap((help) => help.aliases ?? []))],
        summary: summaries[0],
        description: summaries.slice(1).join("\n\n"),
        usage,
        options: own.flatMap((help) => help.options ?? []),
      }),
      commands: gather(nested, depth + 1),
    });
  });
}
