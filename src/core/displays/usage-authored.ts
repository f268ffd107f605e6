import { indent } from "../box/block.ts";
import type { Box } from "../box/box.ts";
import { MARKS, type Term, usageLine, word } from "./usage-terms.ts";

const DEEPEST_GROUP = 16;
const FLAG = /^ *--?[^-\s=[<][^\s=[<]*$/;
const VALUE = /^(?:<[^>]*>|\[?[^-\s[(|.])\S* *$/;

/** The offsets in a text that are not inside brackets. That of an outermost closing bracket counts too. */
function* outside(text: string): Generator<number> {
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text.charAt(offset);
    if ("[<({".includes(character)) depth++;
    else if ("]>)}".includes(character)) depth = Math.max(0, depth - 1);
    if (depth === 0) yield offset;
  }
}

/**
 * Splits a text at each `separator` outside brackets. Extra spaces stay with the part before them, so that the line
 * is shown as it was written.
 */
function split(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const offset of outside(text)) {
    const end = offset + separator.length;
    const isBetweenWords =
      offset > start && text.startsWith(separator, offset) && /\S/.test(text.charAt(end));
    if (!isBetweenWords || !text.slice(start, offset).trim()) continue;
    parts.push(text.slice(start, offset));
    start = end;
  }
  return [...parts, text.slice(start)];
}

function parseWord(text: string, depth: number): Term {
  if (!text.includes(" ") || depth > DEEPEST_GROUP) return word(text);
  if (text.endsWith("...")) return { kind: "repeated", term: parseWord(text.slice(0, -3), depth + 1) };
  const kind = (["optional", "required", "braced"] as const).find(
    (each) => text.startsWith(MARKS[each][0]) && text.endsWith(MARKS[each][1]),
  );
  if (!kind || outside(text).next().value !== text.length - 1) return word(text);
  return { kind, term: parse(text.slice(1, -1), depth + 1) };
}

function parse(text: string, depth: number): Term {
  const alternatives = split(text, " | ");
  if (alternatives.length > 1)
    return { kind: "alternative", terms: alternatives.map((each) => parse(each, depth)) };
  const words: string[] = [];
  for (const each of split(text, " ")) {
    const isValue = FLAG.test(words.at(-1) ?? "") && VALUE.test(each);
    words.push(isValue ? `${words.pop()} ${each}` : each);
  }
  return { kind: "sequence", terms: words.map((each) => parseWord(each, depth)) };
}

/**
 * An author's usage line as a box that wraps between its parts, and never inside `--out <FILE>`. Its text is
 * unchanged.
 */
export function authoredLine(line: string): Box {
  const term = parse(line.trim(), 0);
  return (
    indent(
      usageLine(term.kind === "sequence" ? term.terms : [term]),
      line.length - line.trimStart().length,
    ) || " "
  );
}
