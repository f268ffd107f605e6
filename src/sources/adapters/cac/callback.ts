// With `cli.help(callback)`, an author edits the text of cac's help. This file runs that callback on cac's
// stock sections, compares the text before and after, and states the differences as changes to `Help`.

import type { Command } from "cac";
import type { Help, Option } from "../../../core/index.ts";
import { omitUnset } from "../../../core/internal.ts";
import { parseFlags } from "../shared.ts";

export type HelpCallback = NonNullable<Command["helpCallback"]>;
export type Sections = Parameters<HelpCallback>[0];
type Section = Sections[number];

/** One line of a list, such as the name `-o, --out <file>` and the text `Where to write`. */
interface Row {
  readonly name: string;
  readonly text: string;
}

/** The rows of a list, each under the first word of its name: `-o` for `-o, --out <file>`. */
type Rows = ReadonlyMap<string, Row>;

/** A part of the help as cac made it, and as the author's callback left it. */
export interface Change<Value> {
  readonly before: Value;
  readonly after: Value;
}

/** What the author's callback does to cac's help. */
export interface Edits {
  /** Applies to a command what the callback removed or reworded: rows, usage lines and examples. */
  readonly edit: (help: Help) => Help;
  /** The rows and sections that the callback added, to be combined with the command that is shown. */
  readonly added: Help;
}

const linesOf = (body: string = ""): string[] => body.split("\n").filter((line) => line.trim());

/** The rows in the text of a list, in which two or more spaces end a row's name. */
function rowsOf(body: string | undefined): Rows {
  return new Map(
    linesOf(body).map((line) => {
      const [name = "", ...text] = line.trim().split(/ {2,}/);
      return [name.split(/[\s,]/, 1)[0] ?? "", { name, text: text.join("  ") }];
    }),
  );
}

/**
 * The stock section that one of the callback's sections came from: the one with the same body, else the same
 * title.
 */
export function originalOf({ title, body }: Section, stock: Sections): Section | undefined {
  return stock.find((each) => each.body === body) ?? stock.find((each) => title && each.title === title);
}

/** The text of the stock section with this title, before and after the callback. */
function changeInBody(title: string, { before, after }: Change<Sections>): Change<string | undefined> {
  return {
    before: before.find((each) => each.title === title)?.body,
    after: after.find((each) => originalOf(each, before)?.title === title)?.body,
  };
}

function changeInRows(title: string, sections: Change<Sections>): Change<Rows> {
  const { before, after } = changeInBody(title, sections);
  return { before: rowsOf(before), after: rowsOf(after) };
}

/** The new lines of the section with this title, or `undefined` if the callback left its text alone. */
function rewrittenLines(title: string, sections: Change<Sections>): string[] | undefined {
  const { before, after } = changeInBody(title, sections);
  return before === after ? undefined : linesOf(after).map((line) => line.trim());
}

/** The new text of a row: empty if the callback removed the row, and `undefined` if the text is unchanged. */
function rewordedText(key: string, { before, after }: Change<Rows>): string | undefined {
  const text = after.get(key)?.text;
  return text === before.get(key)?.text ? undefined : (text ?? "");
}

function editOption(option: Option, rows: Change<Rows>): Option {
  const [key = ""] = option.flags ?? [];
  const description = rewordedText(key, rows);
  if (description === undefined) return option;
  // cac writes the default into a row's text, so the new text has the default if the author kept it.
  return { ...option, description, default: undefined, hidden: !rows.after.has(key) };
}

function editCommand(command: Help, rows: Change<Rows>): Help {
  const key = command.name ?? "";
  const summary = rewordedText(key, rows);
  return summary === undefined ? command : { ...command, summary, hidden: !rows.after.has(key) };
}

function addedRows({ before, after }: Change<Rows>): Row[] {
  return [...after].flatMap(([key, row]) => (before.has(key) ? [] : [row]));
}

/**
 * What the callback added. A section without a title is a header if it stands above all of cac's own
 * sections, and else a footer. A line among the options that does not start with a flag is a footer too.
 */
function readAdditions(
  { before, after }: Change<Sections>,
  options: Change<Rows>,
  commands: Change<Rows>,
): Help {
  const isAdded = (section: Section): boolean => !originalOf(section, before);
  const untitled = (sections: Sections): string[] =>
    sections.filter((section) => isAdded(section) && !section.title).map(({ body }) => body);
  const firstStock = Math.max(
    0,
    after.findIndex((section) => !isAdded(section)),
  );
  const optionRows = addedRows(options);
  return {
    header: untitled(after.slice(0, firstStock)),
    options: optionRows
      .filter(({ name }) => name.startsWith("-"))
      .map(({ name, text }) => omitUnset({ ...parseFlags(name), description: text })),
    commands: addedRows(commands).map(({ name, text }) => ({ name, summary: text })),
    sections: after
      .filter(isAdded)
      .flatMap(({ title, body }) => (title ? [{ title, blocks: [body.replace(/^ {2}/gm, "")] }] : [])),
    footer: [
      ...optionRows.filter(({ name }) => !name.startsWith("-")).map(({ name, text }) => `${name}  ${text}`),
      ...untitled(after.slice(firstStock)),
    ],
  };
}

/** Runs the author's callback, if there is one, on cac's `stock` sections. */
export function runCallback(callback: HelpCallback | undefined, stock: Sections): Change<Sections> {
  // The sections are copied first, because a callback may change them in place.
  const before = stock.map((section) => ({ ...section }));
  return { before, after: callback?.(stock) || stock };
}

export function readEdits(sections: Change<Sections>): Edits {
  const options = changeInRows("Options", sections);
  const commands = changeInRows("Commands", sections);
  return {
    edit: (help) => ({
      ...help,
      options: help.options?.map((option) => editOption(option, options)),
      commands: help.commands?.map((command) => editCommand(command, commands)),
      usage: rewrittenLines("Usage", sections)?.map((line) => line.replace(/^\$ /, "")) ?? help.usage,
      examples: rewrittenLines("Examples", sections)?.map((command) => ({ command })) ?? help.examples,
    }),
    added: readAdditions(sections, options, commands),
  };
}
