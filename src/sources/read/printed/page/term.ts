import { cellAt, endOf, hasGap, splitOutside, unquoted, wordsOf } from "./line.ts";

/** The left side of an option's row, as it is spelt. */
export interface Term {
  readonly flags: readonly string[];
  /** The words for its value, with their brackets. */
  readonly values: readonly string[];
  /** What stands between flag and value: `" "`, `"="` or `""`. */
  readonly joint: string;
  /** `...` after a flag, or `:` at the end. */
  readonly marks: string;
  /** Where the description begins on the line, or the line's length. */
  readonly end: number;
}

const FLAG =
  /^(?:--?(?:\[[a-z-]+\]-?)?[\p{L}\p{N}_](?:-<\w+>|[\p{L}\p{N}_+-]|\[[a-z-]+\](?=[a-z])|\.(?=[\p{L}\p{N}])|:(?=\p{Ll}))*(?::(?=[A-Z<]))?|-[?#@.:%!*]|\+(?:[a-z]|[A-Z_]{2,}(?:\[[^\]]*\])?)(?!\w)|--?$)/u;
const REMARK = /^[[(](?:default|required|deprecated|boolean|count|env|possible|choices|experimental)\b/i;
const BRACKETED = /^(?:[<[{]|\(\S*\||\.\.\.|…)/;
const PLACEHOLDER = /^(?:[A-Z][A-Z\d_-]*(?![a-z'])(?:[^a-z ]\S*)?$|\w+(?:[=|]|::)\S|["']\S*["']$)/;
const SEPARATOR = /^(?:[,|/]|or)$/;
const DASH = /^(?:[-–—:#=]|--|=>|->) +(?=\S)/;
const MOST_PLAIN_WORDS = 3;

export const startsWithFlag = (text: string): boolean =>
  /^[`[]?(?:--?[^\s-]|\+(?:[a-z]\b|[A-Z_]{2}\S*, -)|--?(?:$| {2})|-- [<[])/.test(text);

const isFlag = (word: string): boolean => FLAG.test(word) && /\w|^-[^-]/.test(word);
const isPlaceholder = (word: string): boolean =>
  (BRACKETED.test(word) && !REMARK.test(word)) || PLACEHOLDER.test(word);

/** `-a,--all`, `-a|--all`, `-a/--all` and `(--all)` are several spellings in one word. */
function spellingsIn(word: string): string[] {
  const bare = unquoted(word.replace(/[,:;]$/, "")).replace(/^[[(](-.*)[\])]$/, "$1");
  if (!FLAG.test(bare)) return [];
  const spellings: string[] = [];
  let offset = 0;
  for (const piece of splitOutside(bare, ",|/ ")) {
    if (offset === 0 || isFlag(piece)) spellings.push(piece);
    else if (piece) spellings.push(spellings.pop() + bare.charAt(offset - 1) + piece);
    offset += piece.length + 1;
  }
  return spellings;
}

interface Draft {
  flags: string[];
  values: string[];
  joint: string;
  marks: string;
}

function addSpelling(draft: Draft, spelling: string): void {
  const flag = FLAG.exec(spelling)?.[0] ?? "";
  const rest = spelling.slice(flag.length);
  const isAgain = draft.flags.at(-1) === flag;
  draft.flags.push(flag);
  if (rest === "...") draft.marks += ".";
  // `--check=quiet, --check=silent` spells out the values.
  else if (isAgain && rest.startsWith("=")) {
    draft.joint = "=";
    draft.values = [draft.values[0] ? `${draft.values[0]}|${rest.slice(1)}` : `[${rest.slice(1)}]`];
  } else if (rest) {
    draft.joint = /^\[?=/.test(rest) ? "=" : /^\[? /.test(rest) ? " " : "";
    draft.values = [rest.replace(/^(\[?)[= ]/, "$1") || "value"];
  }
}

/** Adds the words that belong to the term, and returns how many those are. `room` is for words that could be prose. */
function addWords(draft: Draft, words: readonly string[], room: number): number {
  let isFirstValue = true;
  for (const [index, word] of words.entries()) {
    const next = words[index + 1];
    if (index > 0 && DASH.test(`${word} ${next ?? ""}`) && !isFlag(next ?? "")) return index;
    const spellings = spellingsIn(word);
    const isBeforeFlag = isFlag(next ?? "");
    if (spellings.length > 0) {
      for (const spelling of spellings) addSpelling(draft, spelling);
      isFirstValue = !/[=<[]/.test(spellings.at(-1)?.replace(FLAG, "") ?? "");
    } else if (/^-\d (?:\.{2,3}|to) -\d,?$/.test(`${words[index - 1]} ${word} ${next}`)) {
      for (let digit = Number(words[index - 1]?.[1]) + 1; digit < Number(next?.[1]); digit++)
        draft.flags.push(`-${digit}`);
    } else if (!(SEPARATOR.test(word) && isBeforeFlag)) {
      const value = word.replace(/[,:]$/, "");
      const startsSentence =
        /^[A-Z]+$/.test(word) && words.length - index > room && /^[a-z]/.test(next ?? "") && word.length < 2;
      const fits = words.length - index <= room && !/\w[.!]$/.test(words.at(-1) ?? "") && !REMARK.test(word);
      if (!(isPlaceholder(value) && !startsSentence) && !fits && !(word.endsWith(",") && isBeforeFlag))
        return index;
      if (isFirstValue) Object.assign(draft, { values: [], joint: " " });
      if (value) draft.values.push(value);
      isFirstValue = false;
    }
    if (!word.endsWith(":") || isBeforeFlag) continue;
    if (next === undefined) draft.marks += ":";
    return index + 1;
  }
  return words.length;
}

/** Whether a further column is still the term: more spellings, or the value's type. */
function continuesTerm(words: readonly string[], isLast: boolean, isAfterComma: boolean): boolean {
  const [first = ""] = words;
  if (isFlag(first))
    return isAfterComma || words.every((word) => isFlag(word) || isPlaceholder(word) || SEPARATOR.test(word));
  if (/^\[(?:string|number|array)\]/.test(first) || !words.every(isPlaceholder)) return false;
  return !isLast || /^(?:<[^>]*>|[A-Z]{3,}|\[[^ |]+\|\S+\])$/.test(words.join(" "));
}

/** How many plain words can be values where no gap follows. A capital begins a description, unless it is a lone type. */
function roomAtEnd(words: readonly string[], hasBody: boolean): number {
  const capital = words.findIndex((word) => /^[A-Z][a-z]/.test(word));
  if (capital < 0) return hasBody ? 2 : 1;
  return hasBody && capital === words.length - 1 && isFlag(words[capital - 1] ?? "") ? 1 : 0;
}

/** The flags and values with which a line begins. `hasBody` says that a description may stand below. */
export function readTerm(line: string, hasBody: boolean): Term | undefined {
  if (!startsWithFlag(line.trimStart())) return undefined;
  const draft: Draft = { flags: [], values: [], joint: " ", marks: "" };
  let cell = cellAt(line, 0);
  for (let isAfterComma = false; cell.text; ) {
    const next = cellAt(line, endOf(cell));
    // A quoted default, `A | B` and click's `INTEGER RANGE` are one value each.
    const text = cell.text.replace(/=(["']).{0,200}?\1| \| (?=[^-`])| RANGE(?: (?=\[))?/g, (value) =>
      value.replaceAll(" ", "\0"),
    );
    const words = wordsOf(text.startsWith("`") ? text.replaceAll("`", " ") : text);
    if (draft.flags.length === 0 && spellingsIn(words[0] ?? "").length === 0) return undefined;
    if (draft.flags.length > 0 && !continuesTerm(words, !next.text, isAfterComma)) break;
    const dash = words
      .slice(0, MOST_PLAIN_WORDS)
      .findIndex((word, index) => index > 0 && /^[-–—:]$/.test(word));
    const room = dash > 0 ? 1 : next.text ? MOST_PLAIN_WORDS : roomAtEnd(words, hasBody);
    const taken = addWords(draft, dash > 0 ? words.slice(0, dash) : words, room);
    if (taken < words.length) {
      const offset = words.slice(0, taken).reduce((at, word) => text.indexOf(word, at) + word.length, 0);
      cell = cellAt(line, cell.column + offset);
      break;
    }
    isAfterComma = text.endsWith(",");
    cell = next;
  }
  const values = draft.values.map((value) => value.replaceAll("\0", " "));
  return { ...draft, values, end: afterDash(line, cell.column) };
}

/** Passes over the dash or colon that some pages put before a description. */
export const afterDash = (line: string, column: number): number =>
  column + (DASH.exec(line.slice(column))?.[0].length ?? 0);

/** Flags that stand alone, or with a gap before their description. */
export function isFlagRow(line: string): boolean {
  const term = readTerm(line, true);
  return term !== undefined && (term.end === line.length || hasGap(line));
}
