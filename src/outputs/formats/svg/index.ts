import { type Drawing, renderBox } from "../../../core/index.ts";
import { widthOf } from "../../../core/internal.ts";
import type { FileFormat } from "../document/files.ts";
import { escapeHtml } from "../html/inline.ts";
import { type Appearance, BACKGROUND, FOREGROUND, readAppearances } from "./appearance.ts";

/** How to draw the picture. */
export interface SvgOptions {
  /** The width of the page, in columns. The default is the render's `width`. */
  readonly width?: number | undefined;
}

/**
 * In pixels. A cell is the room for one narrow character, and the baseline is counted from the top of a line.
 */
const [CELL_WIDTH, LINE_HEIGHT, BASELINE, MARGIN, CORNER_RADIUS] = [9, 20, 15, 18, 4];
const FONT =
  "font-family=\"ui-monospace, Menlo, 'DejaVu Sans Mono', 'Liberation Mono', Consolas, monospace\" font-size=\"15\"";

/**
 * For each box-drawing character, the sides of its cell that it reaches: north, south, west or east.
 * These characters are drawn as paths, since a font leaves gaps between them.
 */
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

/**
 * A stretch of text with its place on a line: it starts at `column`, counted from 0, and is `cells` columns
 * wide.
 */
interface PlacedText {
  readonly text: string;
  readonly appearance: Appearance;
  readonly column: number;
  readonly cells: number;
}

/**
 * Cuts a coloured line into stretches, each with its column. A wide or unusual character, such as `日` or an
 * emoji, is a stretch of its own: it comes from whatever font has it, whose widths would push the rest of the
 * line off the grid.
 */
function placeOnGrid(line: string): PlacedText[] {
  const texts: PlacedText[] = [];
  let column = 0;
  for (const { text, appearance } of readAppearances(line)) {
    // Scripts that join their letters, or run right to left, must stay in one piece to be shaped.
    for (const [part] of text.matchAll(
      /[ -~\u00a0-\u1fff]+(?![\ufe0f\u20e3])|─+|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200d.)*/gu,
    )) {
      const cells = widthOf(part);
      texts.push({ text: part, appearance, column, cells });
      column += cells;
    }
  }
  return texts;
}

const textColorOf = ({ color, background, inverse }: Appearance): string =>
  inverse ? (background ?? BACKGROUND) : (color ?? FOREGROUND);

function toSpan({ text, appearance, column, cells }: PlacedText): string {
  const decoration = [appearance.underline && "underline", appearance.strike && "line-through"]
    .filter(Boolean)
    .join(" ");
  const attributes = [
    `x="${MARGIN + column * CELL_WIDTH}"`,
    cells > 2 && `textLength="${cells * CELL_WIDTH}"`,
    STROKES[text.charAt(0)]
      ? 'fill="none"'
      : textColorOf(appearance) !== FOREGROUND && `fill="${textColorOf(appearance)}"`,
    appearance.dim && 'fill-opacity=".6"',
    appearance.bold && 'font-weight="bold"',
    appearance.italic && 'font-style="italic"',
    decoration && `text-decoration="${decoration}"`,
  ];
  return `<tspan ${attributes.filter(Boolean).join(" ")}>${escapeHtml(text)}</tspan>`;
}

/**
 * The shapes that go under a stretch of text: a rectangle for its background colour, and a path if it is a
 * box-drawing character.
 */
function toShapes({ text, appearance, column, cells }: PlacedText, top: number): string[] {
  const [left, width] = [MARGIN + column * CELL_WIDTH, cells * CELL_WIDTH];
  const fill = appearance.inverse ? (appearance.color ?? FOREGROUND) : appearance.background;
  const shapes = fill
    ? [`<rect x="${left}" y="${top}" width="${width}" height="${LINE_HEIGHT}" fill="${fill}"/>`]
    : [];
  const sides = STROKES[text.charAt(0)];
  if (!sides) return shapes;
  const [x, y] = [left + width / 2, top + LINE_HEIGHT / 2 + 0.5];
  const ends: Readonly<Record<string, string>> = {
    n: `${x} ${top}`,
    s: `${x} ${top + LINE_HEIGHT}`,
    w: `${left} ${y}`,
    e: `${left + width} ${y}`,
  };
  const [from = "", to = ""] = sides;
  const path = "╭╮╰╯".includes(text)
    ? `M${ends[from]}V${from === "n" ? y - CORNER_RADIUS : y + CORNER_RADIUS}Q${x} ${y} ${ends[to]}`
    : Array.from(sides, (side) => `M${x} ${y}L${ends[side]}`).join("");
  return [
    ...shapes,
    `<path d="${path}" fill="none" stroke="${textColorOf(appearance)}"${appearance.dim ? ' opacity=".6"' : ""}/>`,
  ];
}

function write({ page, box, theme, labels, width }: Drawing): string {
  const rows = renderBox(box, { width, theme, color: true }).split("\n").map(placeOnGrid);
  const columns = rows.reduce(
    (most, texts) => Math.max(most, (texts.at(-1)?.column ?? 0) + (texts.at(-1)?.cells ?? 0)),
    0,
  );
  const [across, down] = [columns * CELL_WIDTH + 2 * MARGIN, rows.length * LINE_HEIGHT + 2 * MARGIN];
  const drawn = rows.flatMap((texts, row) => {
    const top = MARGIN + row * LINE_HEIGHT;
    const text = `<text y="${top + BASELINE}" xml:space="preserve">${texts.map(toSpan).join("")}</text>`;
    return texts.length > 0 ? [...texts.flatMap((each) => toShapes(each, top)), text] : [];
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
