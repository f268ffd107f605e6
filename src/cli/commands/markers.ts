import type { Nodes } from "mdast";
import { loadCommonmark } from "../../markdown-text/load-commonmark.ts";
import { Failure } from "../../read/failure.ts";

const [OPEN, CLOSE] = ["<!-- helpwright -->", "<!-- /helpwright -->"];
const MARKER_OR_HEADING = /<!--\s*(\/?)helpwright\s*-->|<!--.*?-->|<h([1-6])[\s>]/gs;
const PREAMBLE = /^\uFEFF?(?:---\r?\n.*?\n---(?=\r?\n))?/s;

/** The text between the markers, by offsets, and the level of the heading above them, or 0. */
export interface Slot {
  readonly start: number;
  readonly end: number;
  readonly level: number;
}

function* walk(node: Nodes): Generator<Nodes> {
  yield node;
  for (const child of "children" in node ? node.children : []) yield* walk(child);
}

/** The file is parsed, because a marker or a heading inside code is only an example. */
export function findSlot(text: string, name: string): Slot {
  const [opens, closes]: [number[], number[]] = [[], []];
  let level = 0;
  // Front matter would be read as a heading, and a byte-order mark would shift the offsets.
  const skipped = PREAMBLE.exec(text)?.[0].length ?? 0;
  for (const node of walk(loadCommonmark().parseDocument(text.slice(skipped)))) {
    const [from, to] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0].map(
      (offset) => skipped + offset,
    ) as [number, number];
    if (node.type === "heading" && opens.length === 0) level = node.depth;
    for (const { 0: found, 1: slash, 2: depth, index } of node.type === "html"
      ? text.slice(from, to).matchAll(MARKER_OR_HEADING)
      : []) {
      if (slash === "") opens.push(from + index + found.length);
      if (slash === "/") closes.push(from + index);
      if (depth && opens.length === 0) level = Number(depth);
    }
  }
  const refuse = (offset: number, cause: string): never => {
    throw new Failure(`${name}:${text.slice(0, offset).split(/\r\n?|\n/).length}: ${cause}`);
  };
  const [[start, secondStart], [end, secondEnd]] = [opens, closes];
  if (start === undefined)
    throw new Failure(`${name}: it has no ${OPEN} outside code. Add that line, and ${CLOSE} after it.`);
  if (secondStart !== undefined) refuse(secondStart, `${OPEN} is given twice`);
  if (secondEnd !== undefined) refuse(secondEnd, `${CLOSE} is given twice`);
  if (end === undefined || end < start) return refuse(start, `${OPEN} has no ${CLOSE} after it`);
  return { start, end, level };
}
