import { type Drawing, renderBox } from "../../../core/index.ts";
import { widthOf } from "../../../core/internal.ts";
import type { FileFormat } from "../document/format.ts";
import { escapeHtml } from "../html/inline.ts";
import { BACKGROUND, FOREGROUND, type Look, readLooks } from "./looks.ts";

/** How to draw the picture. */
export interface SvgOptions {
  /** Columns. The default is the render's `width`. */
  readonly width?: number | undefined;
}

const [CELL, LINE, BASELINE, MARGIN, CORNER] = [9, 20, 15, 18, 4];
const FONT =
  "font-family=\"ui-monospace, Menlo, 'DejaVu Sans Mono', 'Liberation Mono', Consolas, monospace\" font-size=\"15\"";

/** The sides of its cell that each piece of a border reaches. Fonts leave gaps between them, so they are drawn. */
const STROKES: Readonly<Record<string, string>> = {
  "─": "we",
  "│": "ns",
  "╭": "se",
  "╮": "sw",
  "╰": "ne",
  "╯": "nw",
  "┌": "se",
  "┐": "sw",
  "└": "ne",
  "┘": "nw",
  "├": "nse",
  "┤": "nsw",
  "┬": "wes",
  "┴": "wen",
  "┼": "nswe",
};

/** Text that one font keeps on the grid by itself. */
interface Run {
  readonly text: string;
  readonly look: Look;
  readonly column: number;
  readonly cells: number;
}

/** A wide or unusual character comes from whatever font has it, so each is put in its own cell. */
function toRuns(line: string): Run[] {
  const runs: Run[] = [];
  let column = 0;
  for (const { text, look } of readLooks(line)) {
    // Scripts that join their letters, or run right to left, must stay in one piece to be shaped.
    for (const [part] of text.matchAll(
      /[ -~\u00a0-\u1fff]+(?![\ufe0f\u20e3])|─+|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d.)*/gu,
    )) {
      const cells = widthOf(part);
      runs.push({ text: part, look, column, cells });
      column += cells;
    }
  }
  return runs;
}

const inkOf = ({ color, background, inverse }: Look): string =>
  inverse ? (background ?? BACKGROUND) : (color ?? FOREGROUND);

function toSpan({ text, look, column, cells }: Run): string {
  const decoration = [look.underline && "underline", look.strike && "line-through"].filter(Boolean).join(" ");
  const attributes = [
    `x="${MARGIN + column * CELL}"`,
    text.length > 1 && cells > 2 && `textLength="${cells * CELL}"`,
    STROKES[text.charAt(0)] ? 'fill="none"' : inkOf(look) !== FOREGROUND && `fill="${inkOf(look)}"`,
    look.dim && 'fill-opacity=".6"',
    look.bold && 'font-weight="bold"',
    look.italic && 'font-style="italic"',
    decoration && `text-decoration="${decoration}"`,
  ];
  return `<tspan ${attributes.filter(Boolean).join(" ")}>${escapeHtml(text)}</tspan>`;
}

/** What lies behind a run's text: its background, and its border. */
function toShapes({ text, look, column, cells }: Run, top: number): string[] {
  const [left, width] = [MARGIN + column * CELL, cells * CELL];
  const fill = look.inverse ? (look.color ?? FOREGROUND) : look.background;
  const shapes = fill
    ? [`<rect x="${left}" y="${top}" width="${width}" height="${LINE}" fill="${fill}"/>`]
    : [];
  const sides = STROKES[text.charAt(0)];
  if (!sides) return shapes;
  const [x, y] = [left + width / 2, top + LINE / 2 + 0.5];
  const ends: Readonly<Record<string, string>> = {
    n: `${x} ${top}`,
    s: `${x} ${top + LINE}`,
    w: `${left} ${y}`,
    e: `${left + width} ${y}`,
  };
  const [from = "", to = ""] = sides;
  const path = "╭╮╰╯".includes(text)
    ? `M${ends[from]}V${from === "n" ? y - CORNER : y + CORNER}Q${x} ${y} ${ends[to]}`
    : Array.from(sides, (side) => `M${x} ${y}L${ends[side]}`).join("");
  return [
    ...shapes,
    `<path d="${path}" fill="none" stroke="${inkOf(look)}"${look.dim ? ' opacity=".6"' : ""}/>`,
  ];
}

function write({ page, box, theme, labels, width }: Drawing): string {
  const rows = renderBox(box, { width, theme, color: true }).split("\n").map(toRuns);
  const columns = rows.reduce(
    (most, runs) => Math.max(most, (runs.at(-1)?.column ?? 0) + (runs.at(-1)?.cells ?? 0)),
    0,
  );
  const [across, down] = [columns * CELL + 2 * MARGIN, rows.length * LINE + 2 * MARGIN];
  const drawn = rows.flatMap((runs, row) => {
    const top = MARGIN + row * LINE;
    const text = `<text y="${top + BASELINE}" xml:space="preserve">${runs.map(toSpan).join("")}</text>`;
    return runs.length > 0 ? [...runs.flatMap((run) => toShapes(run, top)), text] : [];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="0 0 ${across} ${down}" ${FONT} fill="${FOREGROUND}" style="white-space:pre;font-variant-ligatures:none">`,
    `<title>${escapeHtml(page.path.join(" ").trim() || labels.usage)}</title>`,
    `<rect width="${across}" height="${down}" rx="8" fill="${BACKGROUND}"/>`,
    ...drawn,
    "</svg>",
  ].join("\n");
}

const configure = ({ width }: SvgOptions = {}): FileFormat => ({
  extension: ".svg",
  write: (drawing) => write({ ...drawing, width: width ?? drawing.width }),
});

/** The coloured terminal page as one self-contained picture, whose text can be selected. */
export const svg: FileFormat & ((options?: SvgOptions) => FileFormat) = Object.assign(configure, configure());
