import type { Nodes } from "mdast";
import { loadCommonmark } from "../../../looks/markdown-text/load-commonmark.ts";
import { Failure } from "../../../sources/read/failure.ts";

const [OPEN, CLOSE] = ["<!-- helpwright -->", "<!-- /helpwright -->"];
const MARKER_OR_HEADING = /<!--\s*(\/?)helpwright\s*-->|<!--.*?-->|<h([1-6])[\s>]/gs;
const PREAMBLE = /^\uFEFF?(?:(---|\+\+\+)[ \t]*\r?\n(?:.*?\n)??\1(?=[ \t]*\r?\n))?/s;

/** The text between the markers, by offsets, and the level of the heading above them, or 0. */
export interface Slot {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  /** What begins each line inside the list items and quotes that hold the markers. */
  readonly margin: string;
  /** The same for the closing marker, which may stand further out. */
  readonly lastMargin: string;
}

/** A place in the file, and the list items and quotes around it. */
interface Marker {
  readonly offset: number;
  readonly containers: readonly Nodes[];
}

function* walk(node: Nodes, containers: readonly Nodes[] = []): Generator<[Nodes, readonly Nodes[]]> {
  yield [node, containers];
  const inner = node.type === "listItem" || node.type === "blockquote" ? [...containers, node] : containers;
  for (const child of "children" in node ? node.children : []) yield* walk(child, inner);
}

/** Each quote gives its mark, and each item spaces up to the column where its content begins. */
function marginOf(containers: readonly Nodes[], lines: readonly string[]): string {
  return containers.reduce((margin, { type, position }) => {
    const { line = 1, column = 1 } = position?.start ?? {};
    const source = lines[line - 1] ?? "";
    const [opening = ""] =
      /^ *(?:>|(?:[-+*]|\d+[.)])(?: {1,4}(?=\S)|\t)?)/.exec(source.slice(column - 1)) ?? [];
    const width = [...(source.slice(0, column - 1) + opening)].reduce(
      (at, character) => (character === "\t" ? at + 4 - (at % 4) : at + 1),
      0,
    );
    if (type === "blockquote") return `${margin.padEnd(width - 1)}> `;
    return margin.padEnd(/\s$/.test(opening) ? width : width + 1);
  }, "");
}

/** The file is parsed, because a marker or a heading inside code is only an example. */
export function findSlot(text: string, name: string): Slot {
  const [opens, closes]: [Marker[], Marker[]] = [[], []];
  let level = 0;
  // Front matter would be read as a heading, and a byte-order mark would shift the offsets.
  const skipped = PREAMBLE.exec(text)?.[0].length ?? 0;
  for (const [node, containers] of walk(loadCommonmark().parseDocument(text.slice(skipped)))) {
    const [from, to] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0].map(
      (offset) => skipped + offset,
    ) as [number, number];
    if (node.type === "heading" && opens.length === 0) level = node.depth;
    for (const { 0: found, 1: slash, 2: depth, index } of node.type === "html"
      ? text.slice(from, to).matchAll(MARKER_OR_HEADING)
      : []) {
      if (slash === "") opens.push({ offset: from + index + found.length, containers });
      if (slash === "/") closes.push({ offset: from + index, containers });
      if (depth && opens.length === 0) level = Number(depth);
    }
  }
  const refuse = ({ offset }: Marker, cause: string): never => {
    throw new Failure(`${name}:${text.slice(0, offset).split(/\r\n?|\n/).length}: ${cause}`);
  };
  const [[start, secondStart], [end, secondEnd]] = [opens, closes];
  if (start === undefined)
    throw new Failure(`${name}: it has no ${OPEN} outside code. Add that line, and ${CLOSE} after it.`);
  if (secondStart !== undefined) refuse(secondStart, `${OPEN} is given twice`);
  if (secondEnd !== undefined) refuse(secondEnd, `${CLOSE} is given twice`);
  if (end === undefined || end.offset < start.offset)
    return refuse(start, `${OPEN} has no ${CLOSE} after it`);
  if (end.containers.some((container) => !start.containers.includes(container)))
    refuse(end, `${CLOSE} is in a list item or a quote that ${OPEN} is not in`);
  const lines = text.slice(skipped).split(/\r\n?|\n/);
  const [margin, lastMargin] = [marginOf(start.containers, lines), marginOf(end.containers, lines)];
  return { start: start.offset, end: end.offset, level, margin, lastMargin };
}
