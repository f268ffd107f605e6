import type { Page } from "../../../core/index.ts";
import type { Target } from "../../../core/internal.ts";
import { itemsIn, type Part } from "./parts.ts";
import { type TextLine, textOf } from "./pieces.ts";
import { authorsText, commandNamed, openingOf } from "./words.ts";

/** Links each row of a command that has no link on the page to that command. */
export function withLinks(whole: readonly Part[], page: Page): readonly Part[] {
  if (page.commands.length === 0) return whole;
  const targets = itemsIn(whole).flatMap(({ term }) =>
    term.flatMap(({ target }) => (target ? [target] : [])),
  );
  const linked = new Set<Target>(targets);
  const isAuthors = authorsText(page);
  const link = (term: TextLine, rest: string, parent: Page): [TextLine, Page | undefined] => {
    const text = textOf(term);
    const isFree = !term.some(({ target, href }) => target || href) && !/^\s*-/.test(text);
    const command = isFree ? (commandNamed(text, parent) ?? commandNamed(text, page)) : undefined;
    if (!command || linked.has(command.path) || isAuthors(text + rest)) return [term, undefined];
    return [term.map((piece) => ({ ...piece, target: command.path })), command];
  };
  const visit = (part: Part, parent: Page): Part => {
    if (part.kind === "section") return { ...part, body: part.body.map((each) => visit(each, parent)) };
    if (part.kind === "grid") {
      const rows = part.rows.map((cells, row) =>
        row === 0 || part.anchors[row] || !cells[0] ? cells : cells.with(0, link(cells[0], "", parent)[0]),
      );
      return { ...part, rows };
    }
    if (part.kind !== "list") return part;
    const items = part.items.map((item) => {
      if (item.anchor) return item;
      const [term, command] = link(item.term, openingOf(item.body), parent);
      return command ? { ...item, term, body: item.body.map((each) => visit(each, command)) } : item;
    });
    return { ...part, items };
  };
  return whole.map((part) => visit(part, page));
}
