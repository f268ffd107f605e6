// biome-ignore-all lint/suspicious/noControlCharactersInRegex: removing them is this file's job
import { withoutEscapes } from "../../../../../core/internal.ts";
import { BLANK, type Line, withText } from "../../syntax/line.ts";

const TAB_STOP = 8;
const INVISIBLE = /[\x00-\x07\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\ufeff]/g;

/** Old pagers make a letter bold by printing it, a backspace, and the letter again. */
function withoutOverstrike(line: string): string {
  if (!line.includes("\b")) return line;
  const kept: string[] = [];
  for (const character of line) {
    if (character === "\b") kept.pop();
    else kept.push(character);
  }
  return kept.join("");
}

/** A tab always leaves a gap, even one column before its stop. */
function withoutTabs(line: string): string {
  const [first = "", ...pieces] = line.split("\t");
  return pieces.reduce(
    (done, piece) => done + " ".repeat(Math.max(2, TAB_STOP - (done.length % TAB_STOP))) + piece,
    first,
  );
}

/** The lines of a text as a terminal would show them, without colours. */
export function linesOnTerminal(text: string): Line[] {
  const plain = withoutEscapes(text).replace(INVISIBLE, "").replaceAll("\u00a0", " ");
  return plain.split(plain.includes("\n") ? "\n" : "\r").map((line) => {
    const whole = line.trimEnd();
    // A spinner returns to the start of its line, and the page is written over it.
    const lastWritten = whole.slice(whole.lastIndexOf("\r") + 1);
    return withText(BLANK, withoutTabs(withoutOverstrike(lastWritten)).trimEnd());
  });
}
