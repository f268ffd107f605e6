import { indent, table } from "../box/block.ts";
import type { Box, TableParameters } from "../box/box.ts";
import { vertical } from "../box/stack.ts";
import { paragraph, styled, verbatim } from "../box/text.ts";
import { type Block, groupTitle } from "../model/help.ts";
import { type Displays, type Providers, provide } from "./contract.ts";
import { groupMembers } from "./groups.ts";
import { AUTHORED } from "./order.ts";
import { trimLines } from "./prose.ts";

/** Items that follow each other share a table, and `noBlank` closes the gap between two blocks. */
function joinBlocks(
  blocks: readonly Block[],
  prose: Displays["prose"],
  parameters: TableParameters,
  width: number,
): Box {
  const runs: Box[][] = [];
  let rows: Box[][] = [];
  let isTight = false;
  const add = (box: Box): void => {
    runs.push([...((isTight && runs.pop()) || []), box]);
    isTight = false;
  };
  const closeTable = (): void => {
    if (rows.length > 0) add(table(rows, parameters));
    rows = [];
  };
  for (const [index, block] of blocks.entries()) {
    if (typeof block === "object" && "label" in block) {
      rows.push([styled("strong", prose(block.label)), paragraph(block.text && prose(block.text), width)]);
    } else if (typeof block === "object" && "noBlank" in block) {
      const next = blocks[index + 1];
      if (rows.length > 0 && typeof next === "object" && "label" in next) continue;
      closeTable();
      isTight = true;
    } else {
      closeTable();
      add(
        typeof block === "object" && "verbatim" in block
          ? verbatim(trimLines(block.verbatim))
          : paragraph(prose(block), width),
      );
    }
  }
  closeTable();
  return vertical(
    runs.map((run) => vertical(run)),
    { gap: 1 },
  );
}

export const sectionDisplays = {
  sections: provide(
    ["section", "command-list", "command-options", "prose", "table", "paragraph-width"],
    (section, commandList, optionList, prose, parameters, width) => (page) => {
      const sections = page.sections.map(({ title, blocks = [] }) => {
        const commands = page.commands.filter((command) => groupTitle(command) === title);
        const options = page.options.filter((option) => groupTitle(option) === title);
        const parts = [
          joinBlocks(blocks, prose, parameters, width),
          commands.length > 0 && commandList(commands),
          options.length > 0 && optionList(options),
        ];
        const description = groupMembers([...commands, ...options], title)[0]?.description;
        return section({ id: AUTHORED + title, title, description, content: vertical(parts, { gap: 1 }) });
      });
      return vertical(sections, { gap: 1 });
    },
  ),

  examples: provide(["section", "example", "labels"], (section, example, labels) => ({ examples }) => {
    if (examples.length === 0) return "";
    const gap = examples.some(({ command, description }) => description || command.trim().includes("\n"))
      ? 1
      : 0;
    return section({
      id: "examples",
      title: labels.examples,
      content: vertical(
        examples.map((each) => example(each)),
        { gap },
      ),
    });
  }),

  // Write a note
  //   notes add "Buy milk"
  example: provide(["prose", "paragraph-width"], (prose, width) => ({ command, description }) => {
    const line = verbatim(styled("code", trimLines(command)));
    return description ? vertical([paragraph(prose(description), width), indent(line)]) : line;
  }),
} satisfies Partial<Providers>;
