import { widthOf } from "../../../core/internal.ts";
import type { Ids } from "../document/ids.ts";
import { numberOf, toParagraphs } from "../document/paragraphs.ts";
import type { Item, Part, PartOf } from "../document/parts.ts";
import { isCode, joinLines, plainPiece, type TextLine, textOf } from "../document/pieces.ts";
import type { Site } from "../document/site.ts";
import type { Dialect } from "./dialect.ts";
import { reference } from "./escape.ts";
import { fenceFor, inline, type Pen } from "./inline.ts";
import { comment } from "./notices.ts";

export interface Context extends Pen {
  readonly site: Site;
  readonly level: number;
  readonly ids: Ids | undefined;
  /** A title whose heading carries the id of its chapter. */
  readonly titled?: { readonly title: Part; readonly id: string };
  readonly isInList?: boolean;
}

const DEEPEST_HEADING = 6;
const LIST_START = /^(?:-|\d+\.) /;

function heading(line: TextLine, level: number, context: Context, id?: string): string[] {
  if (line.length === 0) return [];
  const { isTidy, headingId } = context.dialect;
  const source = inline(line, context);
  // A last # would close the heading, and markdownlint wants no punctuation there.
  const text = isTidy
    ? source.replace(
        /(?<!\\)((?:\\\\)*)\\?([#.,:!。，；：！]|(?<!&#?\w+);)$/,
        (_, kept, last) => kept + reference(last),
      )
    : source.replace(/(?<!\\)#$/, "\\#");
  return [`${"#".repeat(Math.min(level, DEEPEST_HEADING))} ${text}${id ? ` ${headingId?.(id)}` : ""}`];
}

const paragraph = (lines: readonly TextLine[], context: Context): string =>
  lines.map((line) => inline(line, context)).join(context.dialect.isClassic ? "  \n" : "\\\n");

function codeBlock(lines: readonly TextLine[], context: Context): string {
  const { shieldCode, nestsByFour } = context.dialect;
  const text = lines.map(textOf).join("\n");
  const code = shieldCode ? shieldCode(text) : text;
  if (code === undefined)
    return paragraph(
      text.split(/\n+/).map((line) => [plainPiece(line)]),
      context,
    );
  if (nestsByFour && context.isInList) return code.replace(/^(?=.)/gm, "    ");
  const fence = fenceFor(code, 3);
  return `${fence}text\n${code}\n${fence}`;
}

function anchorTag(entry: Part | Item | undefined, { ids }: Context): string {
  const id = entry && ids?.get(entry);
  return id ? `<a id="${id}"></a>` : "";
}

/** The blocks of an item that begins with a term. */
function termItem(entry: Item, context: Context, separator: string): string[] {
  const { term, body } = entry;
  // Flags, commas and placeholders read best as one stretch of code.
  const name = inline(
    term.some(isCode) ? term.map((piece) => ({ ...piece, roles: ["code"] })) : term,
    context,
  );
  const blocks = write(body, context);
  const runsOn = body[0]?.kind === "paragraph";
  const first = [name, runsOn && blocks.shift()].filter(Boolean).join(separator);
  return [anchorTag(entry, context) + first, ...blocks];
}

function list({ kind, items }: PartOf<"list" | "bullets">, outer: Context): string {
  const { isTidy, nestsByFour } = outer.dialect;
  const context = { ...outer, isInList: true };
  // Sites and prettier number a list from 1, so other numbers are kept as text.
  const keepsNumbers = !isTidy || items.every((item, index) => numberOf(item)[0] === `${index + 1}`);
  const sources = items.map((item) => {
    const [number] = kind === "bullets" ? numberOf(item) : [];
    const hasTerm = kind === "list" || (number !== undefined && !keepsNumbers);
    const marker = hasTerm ? "-" : number ? `${number}.` : isTidy ? "-" : "*";
    const entry = number ? { ...item, term: [plainPiece(textOf(item.term).trim())] } : item;
    const blocks = hasTerm ? termItem(entry, context, number ? " " : ": ") : write(item.body, context);
    const indent = " ".repeat(nestsByFour ? 4 : marker.length + 1);
    return `${marker} ${blocks
      .filter(Boolean)
      .join("\n\n")
      .replace(/\n(?!\n)/g, `\n${indent}`)}`;
  });
  if (!isTidy) return sources.join("\n");
  return sources
    .map((each) => each.trimEnd())
    .join(sources.some((each) => each.includes("\n\n")) ? "\n\n" : "\n");
}

function grid({ rows, anchors }: PartOf<"grid">, context: Context): string {
  const { isTidy, isClassic } = context.dialect;
  // A bar ends a cell even inside a code span, where a classic parser would show its backslash.
  const cell = (line: TextLine): string =>
    inline(
      line.map((piece) => (isClassic && piece.text.includes("|") ? { ...piece, roles: [] } : piece)),
      context,
    ).replace(/\\?\|/g, "\\|");
  const written = rows.map((cells, row) =>
    cells.map((line, column) => (column === 0 ? anchorTag(anchors[row], context) : "") + cell(line)),
  );
  const [headings = [], ...rest] = written;
  const widths = headings.map((_, column) =>
    written.reduce((most, cells) => Math.max(most, isTidy ? widthOf(cells[column] ?? "") : 0), 3),
  );
  const padded = (cells: string[]): string[] =>
    isTidy
      ? widths.map(
          (width, column) => (cells[column] ?? "") + " ".repeat(width - widthOf(cells[column] ?? "")),
        )
      : cells;
  const lines = [headings, widths.map((width) => "-".repeat(width)), ...rest];
  return lines.map((cells) => `| ${padded(cells).join(" | ")} |`).join("\n");
}

function chapter({ target, body }: PartOf<"chapter">, context: Context): string[] {
  const id = context.site.get(target)?.name ?? "";
  const title = body.find((part) => part.kind === "title" && part.name.length > 0);
  const deeper = { ...context, level: context.level + 1 };
  return title && context.dialect.headingId
    ? write(body, { ...deeper, titled: { title, id } })
    : [`<a id="${id}"></a>`, ...write(body, deeper)];
}

function writePart(part: Part, context: Context): string[] {
  const { level, dialect, titled } = context;
  switch (part.kind) {
    case "anchor":
      return [anchorTag(part, context)].filter(Boolean);
    case "title":
      return [
        ...heading(part.name, level, context, titled?.title === part ? titled.id : undefined),
        ...write(toParagraphs(part.tagline), context),
      ];
    case "paragraph":
      return [paragraph(part.lines, context)];
    case "code":
      return [codeBlock(part.lines, context)];
    case "usage":
      return [
        codeBlock(
          part.lines.map((pieces) => joinLines(pieces)),
          context,
        ),
      ];
    case "list":
    case "bullets":
      return [list(part, context)];
    case "grid":
      return [grid(part, context)];
    case "section": {
      const inner = dialect.isTidy && part.heading.length === 0 ? level : level + 1;
      return [
        ...heading(part.heading, level + 1, context),
        ...write(part.body, { ...context, level: inner }),
      ];
    }
    case "chapter":
      return chapter(part, context);
  }
}

/** Two lists of a kind that meet are one list to a parser, and a classic one takes in indented code too. */
function withListsSettled(blocks: readonly string[], dialect: Dialect): string[] {
  const settled: string[] = [];
  for (const block of blocks.filter(Boolean)) {
    const last = settled.at(-1) ?? "";
    if (dialect.isClassic && LIST_START.test(last) && (LIST_START.test(block) || block.startsWith("    ")))
      settled.push(comment("end of list", dialect), block);
    else if (last.startsWith("- ") && block.startsWith("- "))
      settled.push(`${settled.pop()}\n${block}`.replace(/\n+(?=- )/g, "\n\n"));
    else settled.push(block);
  }
  return settled;
}

export function write(parts: readonly Part[], context: Context): string[] {
  const blocks = parts.flatMap((part) => writePart(part, context));
  return context.dialect.isTidy ? withListsSettled(blocks, context.dialect) : blocks;
}
