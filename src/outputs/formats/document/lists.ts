import { type Box, horizontal, type Row, replaceText, table, vertical } from "../../../core/index.ts";
import { findDescriptionColumn, isInline, type Styling, type TableBox } from "../../../core/internal.ts";
import { optionIn, ownerIn } from "./marks.ts";
import type { Anchor, Item, Part } from "./parts.ts";
import { joinLines, sliceLine, textOf, toLines } from "./pieces.ts";

/** How far a row's first cell is moved in: by `indent`, or by spaces that are no part of a styled name. */
function depthOf(box: Box | undefined): number {
  if (typeof box !== "object") return box?.match(/^ */)?.[0].length ?? 0;
  if (box.kind === "indent") return box.by + depthOf(box.content);
  if (box.kind === "horizontal") return depthOf(box.children[0]);
  return box.kind === "text" && !box.role ? depthOf(box.content) : 0;
}

/** Each item goes into the last one before it that is less deep. */
function nest(items: readonly Item[], depths: readonly number[]): Item[] {
  const nested: Item[] = [];
  for (let first = 0, end = 1; first < items.length; first = end++) {
    while ((depths[end] ?? -1) > (depths[first] ?? 0)) end++;
    const item = items[first] as Item;
    const term = depths[first] ? sliceLine(item.term, textOf(item.term).search(/\S|$/)) : item.term;
    const inner = nest(items.slice(first + 1, end), depths.slice(first + 1, end));
    nested.push({
      ...item,
      term,
      body: inner.length > 0 ? [...item.body, { kind: "list", items: inner }] : item.body,
    });
  }
  return nested;
}

function toGrid({ rows }: TableBox, look: Styling | undefined): Part {
  const anchors = rows.map(({ cells, anchor = cells.map(optionIn).find(Boolean) }): Anchor | undefined =>
    anchor ? { kind: "anchor", anchor } : undefined,
  );
  return {
    kind: "grid",
    rows: rows.map(({ cells }) => cells.map((cell) => joinLines(toLines(cell, look)))),
    anchors,
  };
}

/** A line or a space between rows. */
const isDivider = ({ cells }: Row): boolean =>
  cells.every((cell) =>
    typeof cell === "string"
      ? !cell.trim()
      : cell.kind === "rule" || (cell.kind === "text" && isDivider({ cells: [cell.content] })),
  );

/** Lines that a display stacked, each behind a bullet, as the list that they are. */
function withLists(box: Box): Box {
  if (typeof box === "string") return box;
  if (box.kind === "text" || box.kind === "indent" || box.kind === "paragraph")
    return { ...box, content: withLists(box.content) };
  if (box.kind !== "vertical") return box;
  if (box.gap > 0 || !box.children.every((line) => isInline(line) && /^[-*•] .*$/.test(String(line))))
    return { ...box, children: box.children.map(withLists) };
  return table(
    box.children.map((line) => [String(line).charAt(0), replaceText(line, /^. +/, "")]),
    { meaning: "list" },
  );
}

/** The cells before the description make the term. Those after it follow on in its text. */
export function toList(
  drawn: TableBox,
  look: Styling | undefined,
  outline: (box: Box, look?: Styling) => Part[],
): Part {
  const { parameters } = drawn;
  // An author's own list or grid may have an empty row.
  const rows = drawn.rows.filter(
    (row) => row.anchor || !isDivider(row) || (parameters.meaning && row.cells.length > 1),
  );
  if (parameters.meaning === "grid") return toGrid({ ...drawn, rows }, look);
  const main = findDescriptionColumn(rows, parameters.description);
  const items = rows.map(({ cells, anchor }) => {
    const rest = cells.slice(main).filter(Boolean);
    const body = rest.every(isInline) ? horizontal(rest, { gap: 1 }) : vertical(rest);
    return {
      term: joinLines(cells.slice(0, main).flatMap((cell) => toLines(cell, look))),
      anchor,
      option: anchor ?? cells.map(optionIn).find(Boolean),
      body: outline(withLists(body), look),
      ...ownerIn(cells),
    };
  });
  if (parameters.meaning === "list") return { kind: "bullets", items };
  // A first cell of spaces alone is a mark that this row lacks.
  const depths = rows.map(({ cells: [first] }) =>
    typeof first === "string" && !first.trim() ? 0 : depthOf(first),
  );
  return { kind: "list", items: depths.some(Boolean) ? nest(items, depths) : items };
}
