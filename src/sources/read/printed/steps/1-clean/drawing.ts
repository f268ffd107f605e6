// Rewrites the ways in which pages decorate headings, so that later steps see only `Title:`.

import { panelAt } from "../../dialects/typer.ts";
import { BLANK, type Line, lineAt, toLine } from "../../syntax/line.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";
import { type PlacedLine, REDRAWN_ROWS } from "./redraw-rows.ts";

/** `── Options ────`, or the top of a panel: `╭─ Options ──╮`. */
const RULED_TITLE = /^ *(?:[╭┌┏+][─━-]+|[─━═=]{2,}|-{3,}) ([^─━═=]{1,80}) [─━═=-]{2,}[╮┐┓+]?$/;

const isRule = (line: Line): boolean => /^[-=─━═~]{4,}$/.test(line.content);

const underlines = (line: Line, title: Line): boolean =>
  /^[-=─━═~]{3,}$/.test(line.content) && line.text.length === title.text.length && /\w$/.test(title.text);

/** Each gives the line or lines that take the line's place. */
export const REDRAWN_TITLES: readonly Reader<PlacedLine, string>[] = [
  {
    name: "a title after equals signs",
    read: ({ line }) =>
      /^={2,4} \w[\w ]*$/.test(line.text) ? `${line.text.replace(/^=+ /, "")}:` : undefined,
  },
  {
    name: "a usage label at the end of a sentence",
    read: ({ line }) =>
      /\. {1,2}Usage:$/.test(line.text)
        ? `${line.text.slice(0, -"Usage:".length).trimEnd()}\nUsage:`
        : undefined,
  },
  {
    name: "a remark after a heading's colon",
    read: ({ line }) =>
      /^[A-Z][a-z]+: \([a-z ]+\)$/.test(line.text) ? `${line.text.replace(": ", " ")}:` : undefined,
  },
  {
    name: "a horizontal rule",
    read: ({ line, lines, index }) =>
      isRule(line) || underlines(line, lineAt(lines, index - 1)) ? "" : undefined,
  },
  {
    name: "an underlined title",
    read: ({ line, lines, index }) =>
      lines[index - 1]?.isBlank && underlines(lineAt(lines, index + 1), line) ? `${line.text}:` : undefined,
  },
];

export function withoutDrawing(lines: readonly Line[]): Line[] {
  const pieces: (Line | Line[])[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lineAt(lines, index);
    const title = RULED_TITLE.exec(line.text)?.[1];
    if (title === undefined) {
      const placed = { line, lines, index };
      const redrawn = firstRead(REDRAWN_ROWS, placed) ?? firstRead(REDRAWN_TITLES, placed);
      pieces.push(redrawn?.split("\n").map(toLine) ?? line);
      continue;
    }
    pieces.push(BLANK, toLine(`${title.replace(/:$/, "")}:`));
    const panel = panelAt(lines, index);
    if (panel) {
      pieces.push(panel.rows, BLANK);
      index = panel.last;
    }
  }
  return pieces.flat();
}
