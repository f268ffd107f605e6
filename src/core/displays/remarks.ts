import type { Box, VerticalBox } from "../box/box.ts";
import { only } from "../box/only.ts";
import { asText } from "../box/plain.ts";
import { replaceText } from "../box/replace.ts";
import { horizontal, separate, vertical } from "../box/stack.ts";

/** Whether a box takes lines of its own, in any output. Text beside it would form a column. */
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

const isApart = (note: Box): boolean => breaksAt(note, 0) || isBlock(note);
const withoutBreak = (box: Box): Box => (breaksAt(box, 0) ? replaceText(box, /^\n/, "") : box);

/** Notes in a row. One that is a block, or begins with a line break, shares its lines with no other. */
export function joinNotes(notes: readonly Box[]): Box {
  if (!notes.some(isApart)) return horizontal(notes, { gap: 1 });
  const lines: Box[][] = [[]];
  for (const note of notes) {
    if (isApart(note)) lines.push([withoutBreak(note)], []);
    else lines.at(-1)?.push(note);
  }
  const [first = "", ...rest] = lines.map((line) => horizontal(line, { gap: 1 }));
  // As one run of text, they can still be put inside a line.
  if (!notes.some(isBlock)) return horizontal([first ? "" : "\n", separate("\n", [first, ...rest])]);
  const stacked: Stacked = { ...STACK, children: [first, ...rest].filter(Boolean), runsOn: Boolean(first) };
  return stacked;
}

/** Lines of notes. With `runsOn`, the first may follow the text that they are about. */
type Stacked = VerticalBox & { readonly runsOn?: boolean };
const STACK = { kind: "vertical", gap: 0, align: "left", toString: asText } as const;

/** After several lines, remarks go underneath, where they cannot be read as part of the last. */
export function withRemarks(text: Box, given: Box, isUnderneath: boolean): Box {
  const remarks = given && breaksAt(given, -1) ? replaceText(given, /\s+$/, "") : given;
  if (!remarks || !text) return text || remarks;
  // Only a terminal clips, and there the text may fill its line.
  if (typeof text === "object" && text.kind === "clip")
    return only(
      "terminal",
      vertical([text, withoutBreak(remarks)]),
      withRemarks(text.content, remarks, isUnderneath),
    );
  if (isUnderneath || isBlock(text)) return vertical([text, withoutBreak(remarks)]);
  if (typeof remarks === "string" || !isBlock(remarks)) return horizontal([text, remarks], { gap: 1 });
  if (remarks.kind === "only") {
    const [content, otherwise] = [remarks.content, remarks.otherwise ?? ""].map((each) =>
      withRemarks(text, each, false),
    );
    return only(remarks.medium, content, otherwise);
  }
  if (!(remarks as Stacked).runsOn) return vertical([text, withoutBreak(remarks)]);
  const [first, ...rest] = (remarks as Stacked).children;
  return vertical([horizontal([text, first], { gap: 1 }), ...rest]);
}
