// Where notes such as `[default: 3]` go: beside each other and after the description, or on lines of their own.

import type { Box } from "../box/box.ts";
import { only } from "../box/only.ts";
import { asText } from "../box/plain.ts";
import { replaceText } from "../box/replace.ts";
import { horizontal, separate, vertical } from "../box/stack.ts";

/**
 * Whether a box is a block, such as a table, in any kind of output. `horizontal` would set text beside it as a
 * column, and not run the two together.
 */
function isBlock(box: Box | undefined): boolean {
  if (typeof box !== "object") return false;
  if (box.kind === "text") return isBlock(box.content);
  if (box.kind === "horizontal") return box.children.some(isBlock);
  if (box.kind === "only") return isBlock(box.content) || isBlock(box.otherwise);
  return box.kind === "vertical" || box.kind === "table" || box.kind === "clip" || box.kind === "section";
}

/** Whether a line break is a box's first character (`0`) or its last (`-1`). */
function breaksAt(box: Box | undefined, end: 0 | -1): boolean {
  if (typeof box !== "object") return box?.at(end) === "\n";
  if (box.kind === "horizontal") return breaksAt(box.children.at(end), end);
  return box.kind === "text" && breaksAt(box.content, end);
}

const needsOwnLine = (note: Box): boolean => breaksAt(note, 0) || isBlock(note);
const withoutBreak = (box: Box): Box => (breaksAt(box, 0) ? replaceText(box, /^\n/, "") : box);

/** Joins notes with spaces. A note that is a block, or begins with a line break, gets lines of its own. */
export function joinNotes(notes: readonly Box[]): Box {
  if (!notes.some(needsOwnLine)) return horizontal(notes, { gap: 1 });
  const lines: Box[][] = [[]];
  for (const note of notes) {
    if (needsOwnLine(note)) lines.push([withoutBreak(note)], []);
    else lines.at(-1)?.push(note);
  }
  const [first = "", ...rest] = lines.map((line) => horizontal(line, { gap: 1 }));
  // With no block among them the notes stay inline text, which an override can still put inside a line.
  if (!notes.some(isBlock)) return horizontal([first ? "" : "\n", separate("\n", [first, ...rest])]);
  const children = [first, ...rest].filter(Boolean);
  return {
    kind: "vertical",
    children,
    gap: 0,
    align: "left",
    continuesLine: Boolean(first),
    toString: asText,
  };
}

/**
 * A description followed by its notes. Pass `isUnderneath` for a description of several lines: notes after the last
 * of them would seem to be about that line alone.
 */
export function withNotes(text: Box, given: Box, isUnderneath: boolean): Box {
  const notes = given && breaksAt(given, -1) ? replaceText(given, /\s+$/, "") : given;
  if (!notes || !text) return text || notes;
  // Clipped text may fill its line, so in a terminal the notes go under it. Documents do not clip.
  if (typeof text === "object" && text.kind === "clip")
    return only(
      "terminal",
      vertical([text, withoutBreak(notes)]),
      withNotes(text.content, notes, isUnderneath),
    );
  if (isUnderneath || isBlock(text)) return vertical([text, withoutBreak(notes)]);
  if (typeof notes === "string" || !isBlock(notes)) return horizontal([text, notes], { gap: 1 });
  if (notes.kind === "only") {
    const [content, otherwise] = [notes.content, notes.otherwise ?? ""].map((each) =>
      withNotes(text, each, false),
    );
    return only(notes.medium, content, otherwise);
  }
  if (notes.kind !== "vertical" || !notes.continuesLine) return vertical([text, withoutBreak(notes)]);
  const [first, ...rest] = notes.children;
  return vertical([horizontal([text, first], { gap: 1 }), ...rest]);
}
