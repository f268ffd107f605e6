import { indentOf } from "../../../../core/internal.ts";
import { hasGap, nextFilled, splitOutside, unquoted, wordsOf } from "./line.ts";
import { readTerm, startsWithFlag, type Term } from "./term.ts";

export interface Usage {
  readonly lines: string[];
  /** The index of the line after it. */
  readonly end: number;
}

const LABEL =
  /^ *(?:syntax: +(?=\S+ [[<]|[a-z][\w-]*$)|(?:usages?|synopsis)(?: of (\S+):$| ?: *|$)|usage +(?=\S))/i;
const AGAIN = /^(?:or|usage):? +/i;
const SYNTAX = /^(?:[[<({|-]|\.\.\.|[A-Z_]{2,}\b)/;
const PLAIN_WORD = /^[a-z][\w:.-]*$/;

export const baseName = (word: string): string =>
  word
    .slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1)
    .replace(/\.(?:[cm]?js|py|exe)$|\[\.?(?:exe|EXE)\]$/, "");

const typed = (text: string): string =>
  unquoted(
    text
      .trim()
      .replace(AGAIN, "")
      .replace(/^[$>] /, ""),
  );
const firstWord = (text: string): string => baseName(text.split(" ", 1)[0] ?? "");

/** In a usage line, `--to="a name"` says what `--to=<a name>` does. */
const withQuotedValues = (text: string): string =>
  text.replace(/(?<=\w=)(["'])([^"'<>[\]{}]{1,200})\1/g, "<$2>");

function isSentence(text: string): boolean {
  const words = wordsOf(withQuotedValues(text).split("  ", 1)[0] ?? "");
  const plain = words.filter((word) => !SYNTAX.test(word)).length;
  return /\w[.:]$/.test(text) ? plain > 2 : plain > 5 && plain > words.length * 0.75;
}

/** A usage line that no label announces: the program's name, and then brackets. */
function isBareUsage(text: string, program: string | undefined): boolean {
  const words = wordsOf(text);
  const named = program
    ? [...words.slice(0, 2), words.slice(0, 2).join("-")].some((word) => baseName(word) === program)
    : PLAIN_WORD.test(words[0] ?? "");
  const open = words.findIndex((word) => !/^[\w./@][\w:./@-]*$/.test(word));
  return (
    named &&
    // A line of a stack trace.
    !/:\d+:\d+\)?$/.test(text.slice(-20)) &&
    /^[[<]/.test(words[open] ?? "") &&
    !/^\[v(?:ersion)? ?\d/.test(words[open] ?? "") &&
    !isSentence(text) &&
    !hasGap(text)
  );
}

export const hasUsageLabel = (line: string): boolean => {
  const label = LABEL.exec(line)?.[0];
  // Without a colon, "Usage" may begin a sentence.
  return label !== undefined && (/:|\w$/.test(label) || /^ *USAGE (?![A-Z]+:?$)/.test(line));
};

/** The usage lines that begin here, each on one line again. */
export function usageAt(
  lines: readonly string[],
  index: number,
  program: string | undefined,
  mayBeBare: boolean,
): Usage | undefined {
  const line = lines[index] as string;
  const label = hasUsageLabel(line) ? LABEL.exec(line) : undefined;
  if (!label && !(mayBeBare && isBareUsage(typed(line), program))) return undefined;
  if (label?.[1] && !lines[index + 1]?.trim().startsWith(baseName(label[1])))
    return { lines: [], end: index + 1 };
  const isBelow = label?.[0] === line;
  const start = isBelow ? nextFilled(lines, index + 1) : index;
  const first = isBelow ? (lines[start] ?? "") : line.slice(label?.[0].length);
  if (
    isBelow &&
    (!first || startsWithFlag(first.trim()) || isSentence(first.trim()) || /^ *(?:\w+:$|% )/.test(first))
  )
    return undefined;

  const forms = [[typed(first)]];
  const caller = firstWord(typed(first));
  const margin = isBelow ? indentOf(first) : indentOf(line);
  let end = start + 1;
  for (let at = nextFilled(lines, end); at < lines.length; at = nextFilled(lines, end)) {
    const next = lines[at] as string;
    const [text, inset] = [typed(next), indentOf(next)];
    const isCall = [caller, program].includes(firstWord(text)) && !isSentence(text);
    const isSetIn = inset > indentOf(line);
    if (at > end && !(isCall && isSetIn && isBelow && inset === margin)) break;
    const isOpen = /[[(|=\u2010]$|\[--[\w-]{1,40}-$/.test(lines[at - 1] ?? "");
    const isRow =
      !isOpen && startsWithFlag(text) && (hasGap(text) || (inset <= margin + 4 && !text.startsWith("[")));
    if (isOpen && !isCall) forms.at(-1)?.push(text);
    else if (isCall || (AGAIN.test(next.trim()) && !isSentence(text))) forms.push([text]);
    else if (isRow || /^[a-z]+ (?:is|are) /.test(text) || isSentence(text) || text.endsWith(":")) break;
    else if (
      inset > margin + 4
        ? !/^[A-Z][a-z]/.test(text)
        : SYNTAX.test(text) && !hasGap(text) && (isSetIn || /^[[<]/.test(text))
    )
      forms.at(-1)?.push(text);
    else if (isBelow && isSetIn && inset === margin && !/^[A-Z#]/.test(text)) forms.push([text]);
    else break;
    end = at + 1;
  }
  return {
    lines: forms.map((pieces) =>
      pieces
        .map((piece) => piece.replace(/ \\$/, ""))
        .map((piece) => (/[[(=]$|\[--[\w-]{1,40}-$/.test(piece) ? piece : `${piece} `))
        // `man` hyphenates with a character of its own.
        .map((piece) => piece.replace(/\u2010 $/, ""))
        .join("")
        .trimEnd(),
    ),
    end,
  };
}

/** The words that call the page, as far as its usage lines agree on them. */
export function callerIn(usage: readonly string[]): string | undefined {
  const leading = usage.map((line) => {
    const [first = "", ...words] = wordsOf(line.replace(/^(?:npx|node|python3?(?: -m)?) (?=\w)/, ""));
    const end = words.findIndex((word) => !/^[a-z][\w:-]*$/.test(word));
    return [baseName(first), ...words.slice(0, end < 0 ? undefined : end)];
  });
  const [words = []] = leading;
  const related = leading.filter(([first]) => first === words[0]);
  const end = words.findIndex((word, index) => related.some((other) => other[index] !== word));
  return /^\w/.test(words[0] ?? "") ? words.slice(0, end < 0 ? undefined : end).join(" ") : undefined;
}

export const goProgram = (line: string): string | undefined => LABEL.exec(line)?.[1];

export const takesCommand = (usage: readonly string[]): boolean =>
  usage.some((line) => /[ [<](?:sub-?)?(?:command|cmd)s?\b/i.test(line));

/** The options that a synopsis spells out, such as `[-a | --all] [-o FILE]`. */
export function termsIn(synopsis: string, depth: number = 0): Term[] {
  const groups: string[][] = [];
  const terms: Term[][] = [];
  for (const word of wordsOf(withQuotedValues(synopsis))) {
    const inner = /^[[(](.*)[\])](?:\.\.\.)?$/.exec(word)?.[1];
    if (/^--?\w/.test(word)) groups.push([word]);
    else if (depth > 0 && /^(?:<|[A-Za-z]|\[[^-])/.test(word) && [1, 2].includes(groups.at(-1)?.length ?? 0))
      groups.at(-1)?.push(word);
    else if (inner?.startsWith("-") && depth < 4)
      terms.push(termsIn(inner.replace(/^(-\w) \| (?=--[\w-]+$)/, "$1|"), depth + 1));
    else groups.push([]);
  }
  const own = groups.flatMap(([word = "", ...value]) => {
    const spellings = splitOutside(word, "|").filter((text) => text !== "...");
    // Of `-a|--all|--none`, only a short flag and the long one after it are surely the same option.
    const isPair = spellings.length === 2 && /^-\w$/.test(spellings[0] ?? "");
    const each = isPair || !spellings.every((text) => text.startsWith("-")) ? [word] : spellings;
    // `-abc` may be three flags or one.
    return each.flatMap((text) =>
      /^-\w\w+$/.test(text) ? [] : (readTerm([text, ...value].join(" "), true) ?? []),
    );
  });
  return [...own, ...terms.flat()];
}
