// Takes the bracketed remarks off both ends of a description.

import { withListedChoices } from "../../dialects/clap.ts";
import { mayTouchText } from "../../dialects/yargs.ts";
import { mayBeLiteral } from "../../syntax/value-words.ts";
import { defaultFrom, type Remarks, readBracket } from "./remark.ts";

const OPENER: Readonly<Record<string, string>> = { "]": "[", ")": "(", ">": "<" };
/** oclif puts these before the description. */
const LEADING_REMARK = /^(?:\(required\)|\[(?:default|env): [^\]]*\])(?= )/;

interface RemarkOptions {
  /** Whether the row can have a field of `Remarks`. */
  readonly accepts: (field: string) => boolean;
  /** The row's flag takes a value. */
  readonly hasValue?: boolean;
}

/** Where the bracket opens with which a text ends, else -1. */
function startOfLastBracket(text: string): number {
  const closer = text.slice(-1);
  const opener = OPENER[closer];
  for (let offset = text.length - 1, depth = 0; opener && offset >= 0; offset--) {
    if (text.charAt(offset) === closer) depth++;
    else if (text.charAt(offset) === opener && --depth === 0) return offset;
  }
  return -1;
}

/** In `(default auto)` the word is a value, and in `(default mode)` it is none. */
function defaultInOneWord(bracket: string): Remarks | undefined {
  const word = /^\(default (\S+)\)$/.exec(bracket)?.[1] ?? "";
  const isValue = /^[a-z]+$/.test(word)
    ? mayBeLiteral(word) && !/^(?:behaviou?r|action|setting|option)s?$/.test(word)
    : /^[\w./][\w./:+-]*$/.test(word);
  return isValue ? defaultFrom(word) : undefined;
}

export const hasDefault = (remarks: Remarks): boolean => "default" in remarks || "defaultText" in remarks;

/** `known` with what a bracket says, unless that is not understood, not accepted or known already. */
function withBracket(
  known: Remarks,
  bracket: string,
  { accepts, hasValue }: RemarkOptions,
): Remarks | undefined {
  const found = (hasValue && defaultInOneWord(bracket)) || readBracket(bracket);
  if (!found || (hasDefault(found) && hasDefault(known))) return undefined;
  return Object.keys(found).every((field) => accepts(field) && !(field in known))
    ? { ...known, ...found }
    : undefined;
}

function withClosingRemarks(
  known: Remarks,
  text: string,
  options: RemarkOptions,
): Remarks & { text: string } {
  const start = startOfLastBracket(text);
  const bracket = text.slice(start);
  // In `file(s)`, the bracket is part of a word.
  const isApart = start !== -1 && (!/[^\s\])]/.test(text.charAt(start - 1)) || mayTouchText(bracket));
  const more = isApart && withBracket(known, bracket, options);
  return more ? withClosingRemarks(more, text.slice(0, start).trimEnd(), options) : { ...known, text };
}

function withLeadingRemarks(
  known: Remarks,
  text: string,
  options: RemarkOptions,
): Remarks & { text: string } {
  const bracket = LEADING_REMARK.exec(text)?.[0];
  const more = bracket && withBracket(known, bracket, options);
  return more
    ? withLeadingRemarks(more, text.slice(bracket.length).trimStart(), options)
    : { ...known, text };
}

/** A full stop may follow a default, as in "Where (default: top).". In a later sentence, that may be the default of something else. */
const hasStopAfterDefault = (text: string): boolean =>
  /[([]default[^()[\]]{1,200}[)\]]\.$/i.test(text) && !/[.!?]\s+\p{Lu}/u.test(text);

/** What a description's remarks say, and the text that is left. A remark that cannot be taken stays in the text, with all before it. */
export function readRemarks(description: string, options: RemarkOptions): Remarks {
  const isStopped = hasStopAfterDefault(description);
  const closing = withClosingRemarks({}, isStopped ? description.slice(0, -1) : description, options);
  const stop = isStopped && /[^.!?:;,]$/.test(closing.text) ? "." : "";
  const remarks = withLeadingRemarks(closing, closing.text + stop, options);
  return remarks.choices ? remarks : { ...remarks, ...withListedChoices(remarks.text) };
}
