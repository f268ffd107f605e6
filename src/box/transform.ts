import { table } from "./block.ts";
import { type Box, type MaybeBox, type Medium, nonEmpty } from "./box.ts";
import { title } from "./text.ts";

/** A box with each of its children replaced. As with a constructor, nothing is left around nothing. */
function mapChildren(box: Exclude<Box, string>, map: (child: Box) => Box): Box {
  if (box.kind === "rule") return box;
  if (box.kind === "title") return title(map(box.name), map(box.tagline));
  if (box.kind === "table")
    return table(
      box.rows.map((row) => ({ ...row, cells: row.cells.map(map) })),
      box.parameters,
    );
  if ("children" in box) {
    const children = nonEmpty(box.children.map(map));
    return children.length > 0 ? { ...box, children } : "";
  }
  const content = map(box.content);
  return content && ("heading" in box ? { ...box, heading: map(box.heading), content } : { ...box, content });
}

function hasOnly(box: Box | undefined): boolean {
  if (typeof box !== "object") return false;
  switch (box?.kind) {
    case "only":
      return true;
    case "flow":
    case "horizontal":
    case "vertical":
      return box.children.some(hasOnly);
    case "table":
      return box.rows.some(({ cells }) => cells.some(hasOnly));
    case "title":
      return hasOnly(box.name) || hasOnly(box.tagline);
    case "section":
    case "border":
      return hasOnly(box.heading) || hasOnly(box.content);
    default:
      return hasOnly((box as { content?: Box } | null)?.content);
  }
}

/** A box without what is meant for the other medium. */
export function forMedium(whole: Box, medium: Medium): Box {
  const resolve = (box: Box): Box => {
    if (typeof box === "string") return box;
    if (box.kind === "only") return box.medium === medium ? resolve(box.content) : "";
    return mapChildren(box, resolve);
  };
  return hasOnly(whole) ? resolve(whole) : whole;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: an escape code means something else in capitals
const ESCAPE_OR_TEXT = /\x1b\[[0-?]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|([^\x1b]+)/g;

/** The same box with its text in capitals. */
export function upperCase(box: MaybeBox): Box {
  if (!box) return "";
  if (typeof box === "object") return mapChildren(box, upperCase);
  return box.replace(ESCAPE_OR_TEXT, (found, text?: string) => text?.toUpperCase() ?? found);
}
