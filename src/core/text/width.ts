import { loadUnicode } from "./load-unicode.ts";

// string-width is slow to load, so the commonest characters are measured here: those that are always a whole
// grapheme cluster, one cell or two wide. The tests check each of them against string-width.
const NARROW =
  " -~\u00a0-\u00ac\u00ae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u2030-\u205e" +
  "\u20a0-\u20bf\u2100-\u22ff\u2500-\u25fc\u2713-\u2718";
const WIDE =
  "\u2705\u2728\u274c\u3000-\u3029\u3030-\u303e\u3041-\u3096\u309b-\u30ff\u3400-\u9fff\uac00-\ud7a3" +
  "\uff01-\uff60\u{1f300}-\u{1f320}\u{1f337}-\u{1f37c}\u{1f380}-\u{1f393}\u{1f400}-\u{1f43e}" +
  "\u{1f442}-\u{1f4fc}\u{1f4ff}-\u{1f53d}\u{1f600}-\u{1f64f}\u{1f680}-\u{1f6c5}\u{1f947}-\u{1f9ff}";

const BEYOND_NARROW = new RegExp(`[^\n${NARROW}]`);
const BEYOND_NARROW_AND_WIDE = new RegExp(`[^\n${NARROW}${WIDE}]`, "u");
const IS_WIDE = new RegExp(`[${WIDE}]`, "u");

/** `Intl.Segmenter` slows down on long strings, so it is given this many code units at a time. */
const SEGMENT_WINDOW = 256;

/** In `Columns`, the value at an offset in the middle of a grapheme cluster, where no line may break. */
export const INSIDE = -1;

/**
 * For each offset in a text, and for its end, the number of terminal cells before it: `[0, 2, 3]` for "日a".
 * `undefined` stands for text in which every code unit is one cell, so that the offsets are the columns.
 */
export type Columns = Int32Array | undefined;

/** Fills in `columns` for text that has only `NARROW` and `WIDE` characters, which need no string-width. */
function measureCharacters(text: string, columns: Int32Array): void {
  let [offset, cells] = [0, 0];
  for (const character of text) {
    offset += character.length;
    cells += IS_WIDE.test(character) ? 2 : 1;
    columns[offset] = cells;
  }
}

function measureClusters(text: string, columns: Int32Array): void {
  const { graphemes, stringWidth } = loadUnicode();
  let [offset, cells, window] = [0, 0, SEGMENT_WINDOW];
  while (offset < text.length) {
    const clusters = Array.from(graphemes.segment(text.slice(offset, offset + window)));
    // The window's end may cut a surrogate pair in half, and then the cluster before that is unfinished too.
    if (offset + window < text.length) clusters.splice(-2);
    window = clusters.length > 0 ? SEGMENT_WINDOW : window * 2;
    for (const { segment } of clusters) {
      offset += segment.length;
      cells += stringWidth(segment);
      columns[offset] = cells;
    }
  }
}

/** Measures a text, which must have no control character other than the newline. */
export function columnsOf(text: string): Columns {
  if (!BEYOND_NARROW.test(text)) return undefined;
  const columns = new Int32Array(text.length + 1).fill(INSIDE, 1);
  if (BEYOND_NARROW_AND_WIDE.test(text)) measureClusters(text, columns);
  else measureCharacters(text, columns);
  return columns;
}

export function cellsBetween(columns: Columns, start: number, end: number): number {
  return columns ? (columns[end] ?? 0) - (columns[start] ?? 0) : end - start;
}

export function widthOf(line: string): number {
  return cellsBetween(columnsOf(line), 0, line.length);
}
