import { table } from "../box/block.ts";
import { horizontal, parens, separate } from "../box/stack.ts";
import { link, paragraph, styled, title } from "../box/text.ts";
import { firstSentence } from "../model/markup.ts";
import { type Providers, provide } from "./contract.ts";
import { groupSections } from "./groups.ts";
import { deprecation } from "./notes.ts";
import { hasManyLines, prose, withRemarks } from "./prose.ts";

export const commandDisplays = {
  commands: provide(
    ["section", "command-list", "labels"],
    (section, list, labels) => (page) => groupSections(page, page.commands, labels.commands, section, list),
  ),

  "command-list": provide(
    ["command-summary", "table"],
    (summary, parameters) => (commands) =>
      table(
        commands.map((command) => summary(command)),
        parameters,
      ),
  ),

  // list, ls  Show recent notes (default)
  "command-summary": provide(["note", "labels", "paragraph-width"], (note, labels, width) => (page) => {
    const names = separate(
      ", ",
      [page.name].concat(page.aliases).map((name) => styled("command", name)),
    );
    const text = page.summary || (page.description && firstSentence(page.description));
    const remarks = horizontal(
      [
        page.isDefault && styled("note", parens(labels.defaultCommand)),
        page.deprecated && note(deprecation(page, labels)),
      ],
      { gap: 1 },
    );
    return [link(names, page.path), paragraph(withRemarks(prose(text), remarks, hasManyLines(text)), width)];
  }),

  // notes 2.1.0 - Keep notes from the terminal
  "command-title": provide([], () => (page) => {
    const name = horizontal([styled("title", page.path.join(" ").trim()), page.version], { gap: 1 });
    return title(name, prose(page.summary));
  }),

  "command-detail": provide(["layout"], (layout) => (page) => layout(page)),
} satisfies Partial<Providers>;
