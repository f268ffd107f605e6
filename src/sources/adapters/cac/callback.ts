import type { Command } from "cac";
import type { Help, Option } from "../../../core/index.ts";
import { omitUnset } from "../../../core/internal.ts";
import { parseFlags } from "../shared.ts";

export type HelpCallback = NonNullable<Command["helpCallback"]>;
type Sections = Parameters<HelpCallback>[0];
type Rows = ReadonlyMap<string, { readonly name: string; readonly text: string }>;

/** What the program's own callback does to the stock sections, in terms of a `Help` value. */
export interface Edits {
  /** Hides or rewords the rows that it removed or changed. */
  readonly edit: (help: Help) => Help;
  readonly added: Help;
}

const linesOf = (body: string = ""): string[] => body.split("\n").filter((line) => line.trim());

/** The rows of a stock list, from each one's first flag or word to its whole name and its text. */
function rowsOf(body: string | undefined): Rows {
  return new Map(
    linesOf(body).map((line) => {
      const [name = "", ...text] = line.trim().split(/ {2,}/);
      return [name.split(/[\s,]/, 1)[0] ?? "", { name, text: text.join("  ") }];
    }),
  );
}

export function readEdits(callback: HelpCallback | undefined, stock: Sections): Edits {
  // A callback may change the sections in place.
  const before = stock.map((section) => ({ ...section }));
  const after = callback?.(stock) || stock;
  const originalOf = ({ title, body }: Sections[number]): Sections[number] | undefined =>
    before.find((each) => each.body === body) ?? before.find((each) => title && each.title === title);
  const bodies = (title: string): [string | undefined, string | undefined] => [
    before.find((each) => each.title === title)?.body,
    after.find((each) => originalOf(each)?.title === title)?.body,
  ];
  const rewritten = (title: string): string[] | undefined => {
    const [was, is] = bodies(title);
    return was === is ? undefined : linesOf(is).map((line) => line.trim());
  };
  const [oldOptions, newOptions] = bodies("Options").map(rowsOf) as [Rows, Rows];
  const [oldCommands, newCommands] = bodies("Commands").map(rowsOf) as [Rows, Rows];
  const reworded = (key: string, was: Rows, is: Rows): string | undefined =>
    was.get(key)?.text === is.get(key)?.text ? undefined : (is.get(key)?.text ?? "");
  const editOption = (option: Option): Option => {
    const [key = ""] = option.flags ?? [];
    const description = reworded(key, oldOptions, newOptions);
    return description === undefined
      ? option
      : { ...option, description, default: undefined, hidden: !newOptions.has(key) };
  };
  const editCommand = (command: Help): Help => {
    const summary = reworded(command.name ?? "", oldCommands, newCommands);
    return summary === undefined
      ? command
      : { ...command, summary, hidden: !newCommands.has(command.name ?? "") };
  };
  const fresh = (was: Rows, is: Rows): { name: string; text: string }[] =>
    [...is].flatMap(([key, row]) => (was.has(key) ? [] : [row]));
  const extraRows = fresh(oldOptions, newOptions);
  const firstStock = after.findIndex(originalOf);
  const extra = after
    .map((section, index) => ({ ...section, isFirst: index < firstStock }))
    .filter((section) => !originalOf(section));
  const untitled = (isFirst: boolean): string[] =>
    extra.filter((each) => !each.title && each.isFirst === isFirst).map(({ body }) => body);
  return {
    edit: (help) => ({
      ...help,
      options: help.options?.map(editOption),
      commands: help.commands?.map(editCommand),
      usage: rewritten("Usage")?.map((line) => line.replace(/^\$ /, "")) ?? help.usage,
      examples: rewritten("Examples")?.map((command) => ({ command })) ?? help.examples,
    }),
    added: {
      header: untitled(true),
      options: extraRows
        .filter(({ name }) => name.startsWith("-"))
        .map(({ name, text }) => omitUnset({ ...parseFlags(name), description: text })),
      commands: fresh(oldCommands, newCommands).map(({ name, text }) => ({ name, summary: text })),
      sections: extra.flatMap(({ title, body }) =>
        title ? [{ title, blocks: [body.replace(/^ {2}/gm, "")] }] : [],
      ),
      footer: [
        ...extraRows.filter(({ name }) => !name.startsWith("-")).map(({ name, text }) => `${name}  ${text}`),
        ...untitled(false),
      ],
    },
  };
}
