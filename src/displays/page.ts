import { chapter, rule, section } from "../box/block.ts";
import { horizontal, vertical } from "../box/stack.ts";
import { paragraph, styled } from "../box/text.ts";
import { descendants } from "../model/page.ts";
import { type Providers, provide } from "./contract.ts";
import { deprecation } from "./notes.ts";
import { paragraphs, prose } from "./prose.ts";

export const pageDisplays = {
  page: provide(
    ["layout", "subcommands"],
    (layout, subcommands) => (page) => vertical([layout(page), subcommands(page)], { gap: 1 }),
  ),

  layout: provide(
    [
      "title",
      "header",
      "usage",
      "description",
      "commands",
      "arguments",
      "options",
      "branches",
      "inherited-options",
      "examples",
      "sections",
      "footer",
    ],
    (...parts) =>
      (page) =>
        vertical(
          parts.map((part) => part(page)),
          { gap: 1 },
        ),
  ),

  subcommands: provide(["command-detail"], (detail) => (page) => {
    const commands = page.all ? descendants(page) : [];
    return vertical(
      commands.flatMap((command) => [rule(), chapter(command.path, detail(command))]),
      { gap: 1 },
    );
  }),

  title: provide(["command-title"], (commandTitle) => (page) => commandTitle(page)),

  header: provide(["paragraph-width"], (width) => (page) => paragraphs(page.header, width)),

  footer: provide(["paragraph-width"], (width) => (page) => paragraphs(page.footer, width)),

  description: provide(["note", "labels", "paragraph-width"], (note, labels, width) => (page) => {
    const aliases =
      page.aliases.length > 0 && note({ label: labels.aliases, value: page.aliases.join(", ") });
    const remarks = horizontal([aliases, page.deprecated && note(deprecation(page, labels))], { gap: 1 });
    const text = page.description !== page.summary && prose(page.description);
    return paragraph(vertical([text, remarks], { gap: 1 }), width);
  }),

  // Options:
  //   ...
  section: provide(
    ["heading", "paragraph-width"],
    (heading, width) =>
      ({ title, description, content }) =>
        content &&
        section(heading(title), vertical([paragraph(prose(description), width), content], { gap: 1 })),
  ),

  // Options:
  heading: provide(
    [],
    () => (title) => title && styled("heading", /[:：]$/.test(title) ? title : `${title}:`),
  ),
} satisfies Partial<Providers>;
