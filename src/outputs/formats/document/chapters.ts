import type { Page } from "../../../core/index.ts";
import type { Target } from "../../../core/internal.ts";
import type { Part } from "./parts.ts";
import { type TextLine, textOf } from "./pieces.ts";
import { asTitle } from "./titles.ts";
import { authorsText, commandNamed } from "./words.ts";

/** The command of `page`'s program that has a path. One of the tree's own lists wins over another of the same names. */
export function pageAt(target: Target, page: Page): Page | undefined {
  let at: Page | undefined = page;
  // The selected page may be hidden, or a copy, and so not among its parent's commands.
  while (at && !at.path.every((name, depth) => name === target[depth])) at = at.parent;
  const below = (parent: Page): Page[] =>
    parent.path.length === target.length
      ? [parent]
      : parent.commands.filter(({ name }) => name === target[parent.path.length]).flatMap(below);
  const found = at ? below(at) : [];
  return found.find(({ path }) => path === target) ?? found[0];
}

/** The parts with one chapter at most for each command, under its own path. `seen` collects those. */
export function withSingleChapters(parts: readonly Part[], page: Page, seen: Set<Target>): Part[] {
  const visit = (part: Part): Part[] => {
    if (part.kind === "list" && part.items.some(({ body }) => body.some(({ kind }) => kind === "chapter")))
      return [{ ...part, items: part.items.map((item) => ({ ...item, body: item.body.flatMap(visit) })) }];
    if (part.kind === "section") return [{ ...part, body: part.body.flatMap(visit) }];
    if (part.kind !== "chapter") return [part];
    const target = pageAt(part.target, page)?.path ?? part.target;
    if (seen.has(target)) return part.body.flatMap(visit);
    seen.add(target);
    return [{ kind: "chapter", target, body: part.body.flatMap(visit) }];
  };
  return parts.flatMap(visit);
}

/** In the whole-tree view, a title, heading or line that names a command with no chapter begins one. */
export function withLooseChapters(whole: readonly Part[], page: Page, seen: Set<Target>): Part[] {
  const isAuthors = authorsText(page);
  const commandOf = (line: TextLine, isWhole: boolean): Page | undefined => {
    const command = commandNamed(textOf(line), page, isWhole);
    return command && !seen.has(command.path) && !(isWhole && isAuthors(textOf(line))) ? command : undefined;
  };
  const visit = (parts: readonly Part[]): Part[] => {
    const result: Part[] = [];
    let open = result;
    const begin = ({ path }: Page, body: Part[]): void => {
      seen.add(path);
      result.push({ kind: "chapter", target: path, body });
      open = body;
    };
    const addLines = (lines: readonly TextLine[]): void => {
      let kept: TextLine[] | undefined;
      for (const line of lines) {
        const command = commandOf(line, true);
        const title = command && asTitle(line, command);
        if (command) begin(command, title ? [title] : []);
        if (command) kept = undefined;
        if (title) continue;
        if (!kept) {
          kept = [];
          open.push({ kind: "paragraph", lines: kept });
        }
        kept.push(line);
      }
    };
    for (const part of parts) {
      const name = part.kind === "title" ? part.name : part.kind === "section" && !part.id && part.heading;
      const command = name && commandOf(name, false);
      if (command)
        begin(
          command,
          part.kind === "section" ? [{ kind: "title", name, tagline: [] }, ...part.body] : [part],
        );
      else if (part.kind === "paragraph") addLines(part.lines);
      else if (part.kind === "section" && !part.id) open.push({ ...part, body: visit(part.body) });
      else if (part.kind === "chapter") {
        open = result;
        open.push(part);
      } else open.push(part);
    }
    return result;
  };
  return visit(whole);
}
