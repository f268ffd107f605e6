// What a single word on the left of an option's row can be: a flag, several flags, or a name for a value.

import { splitOutside, unquoted } from "./words.ts";

/** A character inside a flag. A dot or a colon counts only before more letters, as in `--log.level` and `-Xlint:all`. */
const INNER = String.raw`-<\w+>|[\p{L}\p{N}_+-]|\[[a-z-]+\](?=[a-z])|\.(?=[\p{L}\p{N}])|:(?=\p{Ll})`;
const FLAG_FORMS = [
  // `-o`, `--out`, `--[no-]vent`, `--(no-)vent`, `--colo[u]r`, and the `-P:` of `-P:NAME`
  String.raw`--?(?:\[[a-z-]+\]-?|\(no-?\)-?)?[\p{L}\p{N}_](?:${INNER})*(?::(?=[A-Z<]))?`,
  // `-<number>`
  String.raw`-<\w+>`,
  // `-?`
  "-[?#@.:%!*+=]",
  // `+x` and `+NUM`
  String.raw`\+(?:[a-z]|[A-Z_]{2,}(?:\[[^\]]*\])?)(?!\w)`,
  // `-` and `--` alone
  "--?$",
];
const FLAG = new RegExp(`^(?:${FLAG_FORMS.join("|")})`, "u");

/** `<file>`, `[N]`, `{a,b}`, `(a|b)` or dots. */
const BRACKETED = /^(?:<(?![=-]>)|\[|\{|\(\S*\||\.\.\.|…)/;
/** `FILE`, `key=value`, `a|b`, `path::String` or a quoted word. */
const UNBRACKETED = /^(?:[A-Z][A-Z\d_-]*(?![a-z'])(?:[^a-z ]\S*)?$|\w+(?:[=|]|::)\S|["']\S*["']$)/;

export const startsWithFlag = (text: string): boolean =>
  /^[`[]?(?:--?[^\s-]|\+(?:[a-z]\b|[A-Z_]{2}\S*, -)|--?(?:$| {2})|-- (?:[<[.]|\S.* {2}))/.test(text);

/** The flag with which a word begins: `--out`, for `--out=FILE`. */
export const flagIn = (word: string): string => FLAG.exec(word)?.[0] ?? "";

/** Whether a word begins with a flag that is more than dashes. */
export const isFlag = (word: string): boolean => FLAG.test(word) && /\w|^-[^-]/.test(word);

/** A bracket such as `[default: 6]`, which belongs to the description though it looks like a value. */
export const isRemark = (word: string): boolean =>
  /^[[(](?:default|required|deprecated|boolean|count|env|possible|choices|experimental)(?![\w|])/i.test(word);

/** Whether a word is plainly a name for a value, and no word of a sentence. */
export const isPlaceholder = (word: string): boolean =>
  (BRACKETED.test(word) && !isRemark(word)) || UNBRACKETED.test(word);

/** The flags in a word, each with its value: `-a,--all`, `-a|--all` and `-a/--all` have two, and `(--all)` one. */
export function spellingsIn(word: string): string[] {
  const bare = unquoted(word.replace(/[,:;]$|\b\.$/, "")).replace(/^[[(] ?(-.*?) ?[\])]$/, "$1");
  if (!FLAG.test(bare)) return [];
  const starts = [0];
  let [offset, hasValue] = [0, false];
  for (const piece of splitOutside(bare, ",|/ ")) {
    // In `--at=top|low` and `--cpu=a,-b2`, the last piece is more of the value.
    const startsSpelling = offset > 0 && isFlag(piece) && !(hasValue && /^-\w\w+$/.test(piece));
    if (startsSpelling) starts.push(offset);
    hasValue = (hasValue && !startsSpelling) || piece.includes("=");
    offset += piece.length + 1;
  }
  return starts.map((start, index) =>
    bare.slice(start, starts[index + 1]).replace(index + 1 < starts.length ? /[,|/ ]{1,3}$/ : /[,| ]$/, ""),
  );
}
