import { findAddresses } from "./address.ts";
import type { Run } from "./run.ts";
import { type Columns, cellsBetween, INSIDE } from "./width.ts";

const SPACE = 32;
const CJK = /[\u2e80-\u30ff\u3400-\u9fff\ud840-\ud8bf\uf900-\ufaff\uff01-\uff9f]/;
const NEVER_STARTS_LINE =
  /[!),.:;?\]}>、。々〉》」』】〕〜ぁぃぅぇぉっゃゅょァィゥェォッャュョ・ー！），．：；？］｝’”…]/;
const NEVER_ENDS_LINE = /[([{<〈《「『【〔（［｛‘“]/;
const JOINT = /[,|/_=.:;-]/;

/** Thai, Lao, Burmese and Khmer, whose words only a dictionary can tell apart. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{1,500}/g;

const KEPT = 1;
const ADDRESS = 2;
const WORD_START = -1;
const FORCED = -2;

/** A run, with what is needed to choose its line breaks. */
export interface Breakable {
  readonly text: string;
  readonly columns: Columns;
  /** For each offset, what forbids a break before it (above 0) or invites one (below). */
  readonly glue: Int8Array | undefined;
}

let words: Intl.Segmenter | undefined;

/** The offsets at which words begin inside text that has no spaces between them. */
export function unspacedWordStarts(text: string): number[] {
  return Array.from(text.matchAll(UNSPACED)).flatMap((stretch) => {
    words ??= new Intl.Segmenter("th", { granularity: "word" });
    return Array.from(words.segment(stretch[0]), ({ index }) => stretch.index + index).slice(1);
  });
}

export function toBreakable({ text, keeps }: Run, columns: Columns, room: number, limit: number): Breakable {
  const addresses = findAddresses(text);
  const wordStarts = columns ? unspacedWordStarts(text) : [];
  if (keeps.length + addresses.length + wordStarts.length === 0) return { text, columns, glue: undefined };
  const glue = new Int8Array(text.length + 1);
  for (const offset of wordStarts) glue[offset] = WORD_START;
  for (const { start, end, isFirm, isInGroup } of keeps) {
    if (cellsBetween(columns, start, end) <= (isFirm ? limit : room)) {
      glue.fill(KEPT, start + 1, end);
    } else if (isInGroup && !isFirm) {
      if (text.endsWith("| ", start)) glue[start - 1] = FORCED;
      if (text.endsWith("|", end)) glue[end] = FORCED;
    }
  }
  for (const { start, end } of addresses) {
    // An opening bracket or quote stays with its address.
    glue.fill(ADDRESS, /[([<"'`]/.test(text.charAt(start - 1)) ? start : start + 1, end);
  }
  return { text, columns, glue };
}

function isClusterStart({ columns }: Breakable, offset: number): boolean {
  return columns?.[offset] !== INSIDE;
}

/** A space that carries a combining mark is a character like any other. */
export function isSpace(source: Breakable, offset: number): boolean {
  if (source.text.charCodeAt(offset) !== SPACE) return false;
  return isClusterStart(source, offset) && isClusterStart(source, offset + 1);
}

function canBreakAt(source: Breakable, offset: number): boolean {
  const glue = source.glue?.[offset];
  if (glue) return glue < 0 && isClusterStart(source, offset);
  if (isSpace(source, offset)) return true;
  if (!source.columns || !isClusterStart(source, offset)) return false;
  const before = source.text.charAt(offset - 1);
  const after = source.text.charAt(offset);
  return (
    (CJK.test(before) || CJK.test(after)) && !NEVER_ENDS_LINE.test(before) && !NEVER_STARTS_LINE.test(after)
  );
}

function beginsWord(source: Breakable, offset: number): boolean {
  return offset === 0 || /[\s|]/.test(source.text.charAt(offset - 1)) || canBreakAt(source, offset);
}

/** The furthest cluster boundary within `room` cells of `start`. */
function reach({ columns }: Breakable, start: number, end: number, room: number): number {
  if (!columns) return Math.min(end, start + room);
  let furthest = start;
  for (let offset = start + 1; offset <= end; offset++) {
    if (columns[offset] === INSIDE) continue;
    if (cellsBetween(columns, start, offset) > room) break;
    furthest = offset;
  }
  return furthest;
}

/** Where to cut a word that is wider than a whole line: after punctuation if there is some near. */
function splitWord(source: Breakable, start: number, fit: number, end: number): number {
  const canCut = (offset: number): boolean =>
    isClusterStart(source, offset) && source.glue?.[offset] !== ADDRESS;
  for (let offset = fit; offset > (start + fit) / 2; offset--) {
    if (canCut(offset) && JOINT.test(source.text.charAt(offset - 1))) return offset;
  }
  for (let offset = fit; offset > start; offset--) if (canCut(offset)) return offset;
  let offset = start + 1;
  while (offset < end && !canCut(offset)) offset++;
  return offset;
}

/** Where the line that begins at `start` ends. It is over `room` only to keep a word whole. */
export function findBreak(
  source: Breakable,
  start: number,
  end: number,
  room: number,
  limit: number,
): number {
  const fit = reach(source, start, end, room);
  const forced = source.glue?.subarray(start + 1, fit).indexOf(FORCED) ?? -1;
  if (forced >= 0) return start + 1 + forced;
  if (fit === end) return end;
  for (let offset = fit; offset > start; offset--) if (canBreakAt(source, offset)) return offset;
  // A list of choices reads better broken after a bar than jutting out of its column.
  for (let offset = fit; offset > start + 1; offset--) {
    if (source.text[offset - 1] === "|" && !source.glue?.[offset] && isClusterStart(source, offset))
      return offset;
  }
  // What is left of a word that has been split stays in its column.
  const furthest = beginsWord(source, start) ? reach(source, start, end, limit) : fit;
  for (let offset = fit + 1; offset <= furthest; offset++) {
    if (offset === end || canBreakAt(source, offset)) return offset;
  }
  return splitWord(source, start, fit, end);
}
