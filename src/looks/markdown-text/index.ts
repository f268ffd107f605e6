import type { List, Nodes } from "mdast";
import {
  type Box,
  horizontal,
  indent,
  link,
  rule,
  type Style,
  styled,
  table,
  verbatim,
  vertical,
} from "../../core/index.ts";
import { loadCommonmark } from "./load-commonmark.ts";

/** Text that does not match this has no Markdown syntax in it, so the parser need not be loaded for it. */
const MAY_BE_MARKDOWN = /[\n`*_[&\\]|^\s*(?:[-+>#~]|\d+[.)])/;
const DEEPEST_NODE = 32;

function toList({ ordered, start, spread, children }: List, draw: (node: Nodes) => Box): Box {
  const rows = children.map((item, index) => [ordered ? `${(start ?? 1) + index}.` : "-", draw(item)]);
  return table(rows, { meaning: "list", gap: 1, rowGap: spread ? 1 : 0 });
}

function toBox(node: Nodes, source: string, depth: number): Box {
  if (depth > DEEPEST_NODE) return source.slice(node.position?.start.offset, node.position?.end.offset);
  const draw = (child: Nodes): Box => toBox(child, source, depth + 1);
  const children = (): Box[] => ("children" in node ? node.children.map(draw) : []);
  switch (node.type) {
    case "text":
      return node.value.replace(/\r?\n/g, " ");
    case "break":
      return "\n";
    case "inlineCode":
      return styled("code", styled("literal", node.value.replace(/\r?\n/g, " ")));
    case "emphasis":
      return styled("emphasis", horizontal(children()));
    case "strong":
    case "heading":
      return styled("strong", horizontal(children()));
    case "link":
      return link(horizontal(children()) || node.url, node.url);
    case "image":
      return link(node.alt || node.url, node.url);
    case "code":
      return indent(verbatim(styled("code", node.value)));
    case "list":
      return toList(node, draw);
    case "listItem":
      return vertical(children(), { gap: node.spread ? 1 : 0 });
    case "table": {
      const [headings = [], ...rows] = node.children.map((row) => row.children.map(draw));
      return table([headings.map((cell) => styled("strong", cell) || " "), ...rows], { meaning: "grid" });
    }
    case "thematicBreak":
      return rule();
    case "blockquote":
      return indent(vertical(children(), { gap: 1 }));
    case "root":
      return vertical(children(), { gap: 1 });
    default:
      return horizontal(children());
  }
}

/** Reads authors' strings as Markdown. Raw HTML and `<placeholders>` stay text. */
export const markdownText: Style = (renderer) =>
  renderer
    .set("theme", { literal: (text) => `\x1b[36m${text}\x1b[39m` })
    .override("prose", (text, { base }) =>
      typeof text === "string" && MAY_BE_MARKDOWN.test(text)
        ? toBox(loadCommonmark().parseDescription(text), text, 0)
        : base(text),
    );
