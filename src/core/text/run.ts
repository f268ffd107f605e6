import type { Box, FlowBox, TextBox } from "../box/box.ts";
import type { Range } from "./address.ts";
import { clean, isClean } from "./clean.ts";
import { loadEscapes } from "./load-escapes.ts";
import { isNarrow } from "./width.ts";

/** The text boxes around a piece of text, innermost first. */
export interface Styling {
  readonly box: TextBox;
  readonly outer: Styling | undefined;
}

export interface Span extends Range {
  readonly look: Styling | undefined;
  /** The author's own colour codes and hyperlink that are in force here. */
  readonly escapes: string;
}

export interface Keep extends Range {
  /** A piece of a usage line leaves its column rather than break. */
  readonly isFirm: boolean;
  /** A part of a group in a usage line. If it must break, the group breaks around it first. */
  readonly isInGroup?: boolean;
}

/** Boxes as one clean string. Lines break in the string, so colour can never change a layout. */
export interface Run {
  text: string;
  isNarrow: boolean;
  readonly purpose: Purpose;
  /** Kept only when asked for. */
  readonly spans: Span[] | undefined;
  readonly keeps: Keep[];
}

/** Whether a box is a stretch of text and not a block. */
export function isInline(box: Box): boolean {
  if (typeof box === "string" || box.kind === "flow" || box.kind === "title") return true;
  if (box.kind === "text") return isInline(box.content);
  return box.kind === "horizontal" && box.children.every(isInline);
}

function addClean(run: Run, text: string, look: Styling | undefined, escapes: string): void {
  const start = run.text.length;
  run.text += text;
  run.spans?.push({ start, end: start + text.length, look, escapes });
}

function addText(run: Run, text: string, look: Styling | undefined): void {
  const isQuick = isNarrow(text);
  run.isNarrow &&= isQuick;
  if (isQuick || isClean(text)) addClean(run, text, look, "");
  else addWithControls(run, text, look);
}

function addWithControls(run: Run, text: string, look: Styling | undefined): void {
  const pieces = clean(text);
  let escapes = pieces.map((piece) => piece.escapes);
  if (run.purpose === "colour" && escapes.some(Boolean)) escapes = loadEscapes().carryStyles(escapes);
  for (const [index, piece] of pieces.entries()) addClean(run, piece.text, look, escapes[index] ?? "");
}

function addAll(run: Run, boxes: readonly Box[], separator: string, look: Styling | undefined): void {
  let isFirst = true;
  for (const box of boxes) {
    if (!box) continue;
    if (!isFirst && separator) addClean(run, separator, look, "");
    add(run, box, look);
    isFirst = false;
  }
}

function addFlow(run: Run, { children }: FlowBox, look: Styling | undefined, isInGroup: boolean): void {
  children.forEach((piece, index) => {
    if (index > 0) addClean(run, " ", look, "");
    const start = run.text.length;
    const isGroup = typeof piece === "object" && piece.kind === "flow";
    if (isGroup) addFlow(run, piece, look, true);
    else add(run, piece, look);
    run.keeps.push({ start, end: run.text.length, isFirm: !isGroup, isInGroup });
  });
}

function add(run: Run, box: Box, look: Styling | undefined): void {
  if (typeof box === "string") {
    addText(run, box, look);
    return;
  }
  switch (box?.kind) {
    case "text": {
      const start = run.text.length;
      add(run, box.content, run.spans && { box, outer: look });
      if (box.together) run.keeps.push({ start, end: run.text.length, isFirm: false });
      if (box.href && run.purpose !== "document" && run.text.slice(start) !== box.href) {
        addText(run, ` (${box.href})`, look);
      }
      return;
    }
    case "flow":
      addFlow(run, box, look, false);
      return;
    case "horizontal":
      addAll(run, box.children, box.gap > 0 ? " ".repeat(box.gap) : "", look);
      return;
    case "title":
      addAll(run, [box.name, box.tagline], " - ", look);
      return;
    case "vertical":
      addAll(run, box.children, "\n".repeat(box.gap + 1), look);
      return;
    case "section":
    case "border":
      addAll(run, [box.heading, box.content], "\n", look);
      return;
    case "table":
      for (const [index, row] of box.rows.entries()) {
        if (index > 0) addClean(run, "\n", look, "");
        addAll(run, row.cells, "  ", look);
      }
      return;
    case "rule":
      return;
    case "indent":
    case "paragraph":
    case "clip":
    case "verbatim":
    case "chapter":
    case "only":
      add(run, box.content, look);
      return;
    default:
      throw new TypeError(`Expected a string or a box, got ${JSON.stringify(box satisfies never)}`);
  }
}

/** What a run is for: a terminal has to spell out where a link leads, and a document does not. */
export type Purpose = "plain" | "colour" | "document";

/** Blocks that stand where only text can are flattened too, a line each. */
export function toRun(box: Box, purpose: Purpose, look?: Styling): Run {
  const spans = purpose === "plain" ? undefined : [];
  const run: Run = { text: "", isNarrow: true, purpose, spans, keeps: [] };
  add(run, box, look);
  return run;
}
