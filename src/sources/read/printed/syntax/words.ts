const OPENERS = "<[{(";
const CLOSERS = ">]})";

/** For the offset of each bracket that is closed, the offset of the bracket that closes it. */
function closersIn(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  const end = Math.max(...Array.from(CLOSERS, (closer) => text.lastIndexOf(closer)));
  for (let offset = 0; offset <= end; offset++) {
    const character = text.charAt(offset);
    const last = open.at(-1);
    if (OPENERS.includes(character)) open.push(offset);
    else if (last !== undefined && CLOSERS.indexOf(character) === OPENERS.indexOf(text.charAt(last))) {
      closers.set(last, offset);
      open.pop();
    }
  }
  return closers;
}

/** Splits at each separator that stands outside all brackets. A bracket that is never closed holds nothing. */
export function splitOutside(text: string, separators: string): string[] {
  const closers = closersIn(text);
  const parts: string[] = [];
  let start = 0;
  for (let offset = 0; offset <= text.length; offset = (closers.get(offset) ?? offset) + 1) {
    if (offset < text.length && !separators.includes(text.charAt(offset))) continue;
    parts.push(text.slice(start, offset));
    start = offset + 1;
  }
  return parts;
}

/** The words of a text, where all that stands in brackets is one: `kiln [-c N]` has two. */
export const wordsOf = (text: string): string[] => splitOutside(text, " ").filter(Boolean);

/** What stands inside a word, if one pair of brackets holds all of it and opens with one of `openers`. */
export function inside(word: string, openers: string): string | undefined {
  const isHeld =
    word.length > 2 && openers.includes(word.charAt(0)) && closersIn(word).get(0) === word.length - 1;
  return isHeld ? word.slice(1, -1).trim() : undefined;
}

/** Whether a text opens more brackets than it closes. The `<` of `x<=9` is none. */
export const hasOpenBracket = (text: string): boolean =>
  (text.match(/[[{(]|<(?![=\d])/g) ?? []).length > (text.match(/[\]})>]/g) ?? []).length;

export const firstWordOf = (text: string): string => text.trimStart().split(" ", 1)[0] ?? "";

/** GNU programs may open with a backtick and close with an apostrophe. */
export const unquoted = (text: string): string =>
  /^(?:(["'`]).*\1|`.*')$/.test(text) ? text.slice(1, -1) : text;

/** The last part of a path. libtool builds `kiln` as `.libs/lt-kiln`. */
export const fileNameOf = (path: string): string => {
  const start = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  return path.slice(path.startsWith(".libs/lt-", start - ".libs/".length) ? start + "lt-".length : start);
};

/** The name by which a program goes: `kiln`, for `./bin/kiln.js` or `kiln[.exe]`. */
export const baseName = (word: string): string =>
  fileNameOf(word).replace(/\.(?:[cm]?js|py|exe|cmd|bat)$|\[\.?(?:exe|EXE)\]$/, "");

/** Whether a word could be typed as a command. A closing dot or colon belongs to a sentence. */
export const isCommandName = (word: string): boolean =>
  /^[\p{L}\p{N}_][\p{L}\p{N}_:.+@/-]*$/u.test(word) && !/[.:]$|:\/\//.test(word);
