import type { Help } from "../../../index.ts";
import { tidy } from "../../../internal.ts";
import { wordsOf } from "./line.ts";
import { readRemarks } from "./remarks.ts";
import type { Row } from "./rows.ts";
import { unwrapBody, type Wrapping } from "./unwrap.ts";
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

/** Rows may repeat the words that call the page: all of them, or all but the program's name. */
function withoutCaller(words: readonly string[], path: readonly string[]): readonly string[] {
  const startsWith = (lead: readonly string[]): boolean =>
    lead.length > 0 && lead.every((word, index) => baseName(word) === baseName(words[index] ?? ""));
  if (startsWith(path) && (words.length > path.length || path.length > 1)) return words.slice(path.length);
  return startsWith(path.slice(1)) && isCommandName(words[path.length - 1] ?? "")
    ? words.slice(path.length - 1)
    : words;
}

/** `callers` are the ways in which the page is called: by the name that we were given, and in its usage line. */
export function readCommand(row: Row, callers: readonly string[], page: Wrapping): Listed | undefined {
  const all = wordsOf(
    row.label
      .replaceAll("`", "")
      .replace(/^[$*•-] /, "")
      .replace(/[:*]$/, ""),
  );
  const words =
    callers.map((caller) => withoutCaller(all, caller.split(" "))).find((rest) => rest !== all) ?? all;
  const names: string[] = [];
  let taken = 0;
  for (const word of words) {
    const isAlias = /[,|]$/.test(words[taken - 1] ?? ",") || /^[(|]/.test(word);
    const spelt = word
      .replace(/^\((?:alias(?:es)?: )?(.*)\)$/, "$1")
      .split(/[,|] ?/)
      .filter(Boolean);
    if (!isAlias || !spelt.every((each) => isCommandName(each) || (taken > 0 && /^--?\w+$/.test(each))))
      break;
    for (const each of spelt) names.push(each);
    taken++;
  }
  const rest = words.slice(taken);
  const plain = rest.filter((word) => !SYNTAX.test(word));
  const isProse =
    plain.length > (row.isBeside ? MOST_PLAIN_WORDS : row.body.length > 0 ? 1 : 0) ||
    /\w[.,]$/.test(rest.at(-1) ?? "");
  if (isProse || (names.length === 0 && !/^[[<]/.test(rest[0] ?? "["))) return undefined;

  const body = row.body.map((line) => line.replace(/(?<=\S) {2,}(?=\[(?:default|aliases|deprecated))/, " "));
  const accepts = (remark: object): boolean =>
    Object.keys(remark).every((key) => ["aliases", "isDefault", "deprecated"].includes(key));
  const { text, aliases = [], isDefault, deprecated } = readRemarks(unwrapBody(body, page), accepts);
  const [name, ...others] = names;
  const isItself = names.length === 0 || (all.length === 1 && isDefault && callers.includes(name ?? ""));
  const usage = [callers[0], !isItself && name, ...rest].filter(Boolean).join(" ");
  const end = rest.findIndex((word) => SYNTAX.test(word) || !isCommandName(word));
  return {
    help: tidy({
      name: isItself ? undefined : name,
      aliases: [...others, ...aliases],
      summary: text,
      usage: rest.length > 0 || isItself ? usage : undefined,
      isDefault,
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
    return tidy({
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
