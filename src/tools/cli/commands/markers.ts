// Finds the place in a Markdown file where `--into` writes.

import type { Nodes } from "mdast";
import { loadCommonmark } from "../../../looks/markdown-text/load-commonmark.ts";
import { Failure } from "../../../sources/read/failure.ts";

const [OPEN, CLOSE] = ["<!-- helpwright -->", "<!-- /helpwright -->"];
/** Other comments are matched too, so that a heading tag inside one is passed over. */
const MARKER_OR_HEADING = /<!--\s*(\/?)helpwright\s*-->|<!--.*?-->|<h([1-6])[\s>]/gs;
/** A byte-order mark, then front matter between `---` or `+++` lines. Both are optional. */
const PREAMBLE = /^\uFEFF?(?:(---|\+\+\+)[ \t]*\r?\n(?:.*?\n)??\1(?=[ \t]*\r?\n))?/s;

/** The part of a file that lies between the two markers. */
export interface Slot {
  /** The offset just after the opening marker. */
  readonly start: number;
  /** The offset of the closing marker. */
  readonly end: number;
  /** The level of the last heading above the markers, or 0 if there is none. */
  readonly level: number;
  /** What must begin each line to keep it in the list items and quotes around the opening marker, such as "> ". */
  readonly margin: string;
  /** What must begin the closing marker's line. That marker may be in fewer list items and quotes. */
  readonly lastMargin: string;
}

interface Marker {
  readonly kind: "open" | "close";
  /** Where the slot starts or ends. */
  readonly offset: number;
  /** The list items and quotes around the marker, outermost first. */
  readonly containers: readonly Nodes[];
}

interface Heading {
  readonly kind: "heading";
  readonly level: number;
}

/** Every node of a Markdown tree, in order, with the list items and quotes around it. */
function* walk(node: Nodes, containers: readonly Nodes[] = []): Generator<[Nodes, readonly Nodes[]]> {
  yield [node, containers];
  const inner = node.type === "listItem" || node.type === "blockquote" ? [...containers, node] : containers;
  for (const child of "children" in node ? node.children : []) yield* walk(child, inner);
}

/** What begins a line inside some containers: "> " for a quote, and for a list item spaces up to its content's column. */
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

/** The markers and the heading tags in a stretch of raw HTML that begins at the offset `from`. */
function* findInHtml(html: string, from: number, containers: readonly Nodes[]): Generator<Marker | Heading> {
  for (const { 0: found, 1: slash, 2: depth, index } of html.matchAll(MARKER_OR_HEADING)) {
    if (slash === "") yield { kind: "open", offset: from + index + found.length, containers };
    if (slash === "/") yield { kind: "close", offset: from + index, containers };
    if (depth) yield { kind: "heading", level: Number(depth) };
  }
}

/** The markers and headings after the offset `bodyStart`. The text is parsed, since those in code are only examples. */
function* findMarkersAndHeadings(text: string, bodyStart: number): Generator<Marker | Heading> {
  const body = text.slice(bodyStart);
  for (const [node, containers] of walk(loadCommonmark().parseDocument(body))) {
    if (node.type === "heading") yield { kind: "heading", level: node.depth };
    if (node.type !== "html") continue;
    const from = node.position?.start.offset ?? 0;
    yield* findInHtml(body.slice(from, node.position?.end.offset), bodyStart + from, containers);
  }
}

/** Finds the slot in a file's text. Throws, with the file's `name`, unless the file has exactly one pair of markers. */
export function findSlot(text: string, name: string): Slot {
  // Front matter would be read as a heading, and a byte-order mark would shift the offsets.
  const bodyStart = PREAMBLE.exec(text)?.[0].length ?? 0;
  const markers: Record<Marker["kind"], Marker[]> = { open: [], close: [] };
  let level = 0;
  for (const found of findMarkersAndHeadings(text, bodyStart)) {
    if (found.kind !== "heading") markers[found.kind].push(found);
    else if (markers.open.length === 0) level = found.level;
  }
  const refuse = ({ offset }: Marker, cause: string): never => {
    throw new Failure(`${name}:${text.slice(0, offset).split(/\r\n?|\n/).length}: ${cause}`);
  };
  const [[start, secondStart], [end, secondEnd]] = [markers.open, markers.close];
  if (start === undefined)
    throw new Failure(`${name}: it has no ${OPEN} outside code. Add that line, and ${CLOSE} after it.`);
  if (secondStart !== undefined) refuse(secondStart, `${OPEN} is given twice`);
  if (secondEnd !== undefined) refuse(secondEnd, `${CLOSE} is given twice`);
  if (end === undefined || end.offset < start.offset)
    return refuse(start, `${OPEN} has no ${CLOSE} after it`);
  if (end.containers.some((container) => !start.containers.includes(container)))
    refuse(end, `${CLOSE} is in a list item or a quote that ${OPEN} is not in`);
  const lines = text.slice(bodyStart).split(/\r\n?|\n/);
  const [margin, lastMargin] = [marginOf(start.containers, lines), marginOf(end.containers, lines)];
  return { start: start.offset, end: end.offset, level, margin, lastMargin };
}
