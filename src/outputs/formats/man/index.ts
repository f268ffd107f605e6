import { HelpError } from "../../../core/index.ts";
import { withoutControls } from "../../../core/internal.ts";
import { manLayout } from "../../../looks/styles/man-layout.ts";
import { type Configurable, defineFormat } from "../document/format.ts";
import { documentStyle } from "../document/marks.ts";
import { toParagraphs } from "../document/paragraphs.ts";
import type { Item, Part } from "../document/parts.ts";
import { joinLines, plainPiece, type TextLine, textOf } from "../document/pieces.ts";
import { placeOf, type Site } from "../document/site.ts";
import { header, isDate, type ManOptions } from "./header.ts";
import { withName } from "./name.ts";
import {
  authoredLine,
  escapeRoff,
  FIRM_BREAK_DEFINITION,
  FIRM_BREAK_ESCAPE,
  filled,
  guard,
  inline,
  quoted,
} from "./roff.ts";
import { whatisSection } from "./whatis.ts";

export type { ManOptions };

interface Context {
  readonly site: Site;
  /** The page's name as NAME first has it, as its file has it, and as it is typed. */
  readonly names: readonly [string, string, string];
  /** How many headings are above. */
  readonly depth: number;
  /** In the body of a `.TP`, where paragraphs begin with `.IP`. */
  readonly isItem: boolean;
}

/** A reference to another page uses the name of its file. */
function withFileNames(line: TextLine, { site }: Context): TextLine {
  return line.map((piece) => {
    const place = piece.target && piece.roles.includes("reference") && placeOf(piece.target, site);
    return place ? { ...piece, text: place.name } : piece;
  });
}

function heading(line: TextLine, { depth }: Context): string[] {
  if (line.length === 0) return [];
  return [depth === 0 ? `.SH ${quoted(textOf(line).toUpperCase())}` : `.SS ${quoted(textOf(line))}`];
}

function item({ term, body }: Item, context: Context): string[] {
  return [".TP", guard(inline(term)), ...write(body, { ...context, isItem: true }, true)];
}

/** A table would need the tbl program, and a wide screen. Each row is an item, which repeats the headings. */
function gridAsList([headings = [], ...rows]: readonly (readonly TextLine[])[]): Part {
  const items = rows.map((cells) => {
    const [term = [], ...lines] = cells.map((cell, index) =>
      cell.length > 0 ? joinLines([headings[index] ?? [], cell], ": ") : [],
    );
    return { term, anchor: undefined, body: toParagraphs(lines.filter((line) => line.length > 0)) };
  });
  return items.length > 0
    ? { kind: "list", items }
    : { kind: "paragraph", lines: [joinLines(headings, ", ")] };
}

/** `isFresh` says that a paragraph has just begun, so that no macro is needed to begin one. */
function writePart(part: Part, context: Context, isFresh: boolean): string[] {
  const begin = isFresh ? [] : [context.isItem ? ".IP" : ".PP"];
  switch (part.kind) {
    case "anchor":
      return [];
    case "title": {
      if (context.depth === 0)
        return [...heading(part.name, context), ...write(toParagraphs(part.tagline), context, true)];
      const [typed, filed, command] = context.names;
      const name = part.name.map((piece) => (piece.text === typed ? { ...piece, text: filed } : piece));
      // whatis reads this as one source line, and leaves out a page that has no summary.
      const isBare = part.tagline.flat().length === 0 && textOf(part.name) === typed;
      const summary = isBare ? [plainPiece(command)] : joinLines(part.tagline);
      return [...begin, guard(inline(joinLines([name, summary], " - ")))];
    }
    case "paragraph":
      return [
        ...begin,
        ...part.lines.flatMap((line, index) => [
          ...(index > 0 ? [".br"] : []),
          ...authoredLine(withFileNames(line, context)),
        ]),
      ];
    case "code":
      return [
        // An `.IP` with nothing but an inset in it counts as empty.
        ...(context.isItem && !isFresh ? [".sp"] : begin),
        ".RS 2",
        ".nf",
        ...part.lines.map((line) => guard(escapeRoff(textOf(line)))),
        ".fi",
        ".RE",
      ];
    case "usage":
      return part.lines.flatMap((pieces) => {
        const unbroken = pieces.map((piece) =>
          textOf(piece).length < 40 ? inline(piece).replaceAll(" ", "\\ ") : inline(piece),
        );
        return [".HP 4", ...filled(unbroken.join(" "))];
      });
    case "list": {
      const items = part.items.flatMap((each) => item(each, context));
      return context.isItem ? [".RS", ...items, ".RE"] : items;
    }
    case "bullets": {
      const hang = Math.max(...part.items.map(({ term }) => textOf(term).length)) + 1;
      const items = part.items.flatMap(({ term, body }) => [
        `.IP ${quoted(textOf(term))} ${hang}`,
        ...write(body, { ...context, isItem: true }, true),
      ]);
      return context.isItem ? [".RS", ...items, ".RE"] : items;
    }
    case "grid":
      return writePart(gridAsList(part.rows), context, isFresh);
    case "section":
      return [
        ...heading(part.heading, context),
        ...write(part.body, { ...context, depth: context.depth + 1 }, isFresh || part.heading.length > 0),
      ];
    case "chapter": {
      const [first, ...rest] = part.body;
      const top = { ...context, depth: 0 };
      const opening =
        first?.kind === "title"
          ? writePart(first, top, true)
          : [`.SH ${quoted(part.target.join(" ").toUpperCase())}`];
      return [
        ...opening,
        ...write(first?.kind === "title" ? rest : part.body, { ...context, depth: 1 }, opening.length === 1),
      ];
    }
  }
}

function write(parts: readonly Part[], context: Context, isFresh: boolean): string[] {
  return parts
    .filter(({ kind }) => kind !== "anchor")
    .flatMap((part, index) => writePart(part, context, isFresh && index === 0));
}

/**
 * A man page, in roff.
 *
 * @example
 * renderHelp(help, { format: man({ date: "2030-01-31" }) });
 */
export const man: Configurable<ManOptions> = defineFormat(
  ({ date = "1970-01-01", section = 1, manual = "" }: ManOptions = {}) => {
    if (!isDate(date))
      throw new HelpError(`date: expected a date as YYYY-MM-DD, got ${JSON.stringify(date)}`);
    if (!/^\d[a-z]*$/i.test(`${section}`))
      throw new HelpError(
        `section: expected a digit, with or without letters after it, got ${JSON.stringify(section)}`,
      );
    return {
      extension: `.${section}`,
      style: (renderer) =>
        renderer
          .use(manLayout(`${section}`, "document"))
          .override("heading", (words, { base, setting }) => {
            const { usage, synopsis } = setting("labels");
            return base(words.toLowerCase() === usage.toLowerCase() ? synopsis : words);
          })
          .use(documentStyle),
      writeDocument(document) {
        const { page, site, isError } = document;
        const parts = isError ? document.parts : withName(document);
        const names = [
          page.path.join("-"),
          site.get(page.path)?.name ?? "",
          withoutControls(page.path.join(" ")).replace(/\s+/g, " "),
        ] as const;
        const body = write(parts, { site, names, depth: 0, isItem: false }, true);
        const whatis = whatisSection(body[0], body[1]);
        return [
          ...whatis.before,
          ...header(document, { date, section: `${section}`, manual }),
          ...(body.some((line) => line.includes(FIRM_BREAK_ESCAPE)) ? FIRM_BREAK_DEFINITION : []),
          ...whatis.after,
          ...body,
        ].join("\n");
      },
    };
  },
);
