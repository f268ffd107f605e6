import { loadUnicode } from "./load-unicode.ts";

// Characters that always form a cluster alone. The tests hold each of them equal to string-width.
const NARROW =
  " -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u2030-\u205e" +
  "\u20a0-\u20bf\u2100-\u22ff\u2500-\u25fc\u2713-\u2718";
const WIDE =
  "\u2705\u2728\u274c\u3000-\u3029\u3030-\u303e\u3041-\u3096\u309b-\u30ff\u3400-\u9fff\uac00-\ud7a3" +
  "\uff01-\uff60\u{1f300}-\u{1f320}\u{1f337}-\u{1f37c}\u{1f380}-\u{1f393}\u{1f400}-\u{1f43e}" +
  "\u{1f442}-\u{1f4fc}\u{1f4ff}-\u{1f53d}\u{1f600}-\u{1f64f}\u{1f680}-\u{1f6c5}\u{1f947}-\u{1f9ff}";

const BEYOND_ASCII = /[^ -~]/;
const BEYOND_NARROW = new RegExp(`[^\n${NARROW}]`);
const BEYOND_ORDINARY = new RegExp(`[^\n${NARROW}${WIDE}]`, "u");
const IS_WIDE = new RegExp(`[${WIDE}]`, "uy");

/** Segmenting slows down on long strings, so it goes a piece at a time. */
const SEGMENT_WINDOW = 256;

/** Marks an offset that lies inside a cluster. */
export const INSIDE = -1;

/**
 * For each offset in a text, and for its end, the cells that come before it. `undefined` stands
 * for text in which every code unit is one cell.
 */
export type Columns = Int32Array | undefined;

const isAscii = (code: number): boolean => code >= 0x20 && code < 0x7f;

export function isAsciiLine(text: string): boolean {
  // Brackets and commas are half of all pieces, and a pattern is slow to start.
  if (text.length > 2) return !BEYOND_ASCII.test(text);
  return text === "" || (isAscii(text.charCodeAt(0)) && isAscii(text.charCodeAt(text.length - 1)));
}

export function isNarrow(text: string): boolean {
  return isAsciiLine(text) || !BEYOND_NARROW.test(text);
}

function ordinaryColumns(text: string, columns: Int32Array): void {
  let cells = 0;
  for (let offset = 0; offset < text.length; ) {
    IS_WIDE.lastIndex = offset;
    const isWide = IS_WIDE.test(text);
    offset = isWide ? IS_WIDE.lastIndex : offset + 1;
    cells += isWide ? 2 : 1;
    columns[offset] = cells;
  }
}

function clusterColumns(text: string, columns: Int32Array): void {
  const { graphemes, stringWidth } = loadUnicode();
  let cells = 0;
  for (let offset = 0, window = SEGMENT_WINDOW; offset < text.length; ) {
    const clusters = Array.from(graphemes.segment(text.slice(offset, offset + window)));
    // The window may have cut a character in half, and so left the cluster before it unfinished.
    if (offset + window < text.length) clusters.splice(-2);
    window = clusters.length > 0 ? SEGMENT_WINDOW : window * 2;
    for (const { segment } of clusters) {
      offset += segment.length;
      cells += stringWidth(segment);
      columns[offset] = cells;
    }
  }
}

/** `text` holds no control character but the newline. */
export function columnsOf(text: string): Columns {
  if (isNarrow(text)) return undefined;
  const columns = new Int32Array(text.length + 1).fill(INSIDE, 1);
  (BEYOND_ORDINARY.test(text) ? clusterColumns : ordinaryColumns)(text, columns);
  return columns;
}

export function cellsBetween(columns: Columns, start: number, end: number): number {
  return columns ? (columns[end] ?? 0) - (columns[start] ?? 0) : end - start;
}

export function widthOf(line: string): number {
  return cellsBetween(columnsOf(line), 0, line.length);
}
