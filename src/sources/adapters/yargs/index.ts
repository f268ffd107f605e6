// The adapter for yargs: the reader `fromYargs`, and the hook `withHelp`.

import type { Help } from "../../../core/index.ts";
import { detectTerminal, MAX_DEPTH, omitUnset, withoutRedundantInherited } from "../../../core/internal.ts";
import {
  type AdapterOptions,
  amended,
  amendedPage,
  attachOptions,
  type ReaderOptions,
  renderLongHelp,
} from "../adapter-options.ts";
import { nestCommands } from "../shared.ts";
import { readPage } from "./command.ts";
import type { Definition, Instance, Position } from "./internal-types.ts";
import { optionKeys, readDefinition, supportedInstance } from "./internals.ts";
import { inLocale } from "./labels.ts";
import { replaceHelp } from "./replace-help.ts";
import { enterCommand, withDefaultCommand } from "./run-builders.ts";

/** A command and all below it, found by running each subcommand's builder. */
async function readTree(program: Instance, definition: Definition, position: Position): Promise<Help> {
  if (position.path.length > MAX_DEPTH)
    throw new RangeError(`commands are nested over ${MAX_DEPTH} deep, or in a cycle`);
  const shown = await withDefaultCommand(program, definition);
  const page = readPage(shown, {
    ...position,
    keysBeforeDefault: new Set(optionKeys(definition)),
    includesUnlisted: true,
  });
  const commands: Help[] = [];
  // A subcommand's own page has better arguments and text than its row in the list.
  for (const { options: _, summary: __, ...listing } of page.commands ?? []) {
    const { name = "", aliases } = listing;
    // A command that the default command's builder declares also inherits that builder's options.
    const parent = Object.hasOwn(definition.handlers, name) ? definition : shown;
    const handler = parent.handlers[name];
    if (!handler) continue;
    const { inherited, built } = await enterCommand(program, parent, handler);
    commands.push({
      ...listing,
      ...(await readTree(program, built, {
        path: [...position.path, name],
        handlers: [handler],
        inherited,
        aliases,
      })),
    });
  }
  return omitUnset({ ...page, commands });
}

/**
 * The whole tree of a yargs program that has not parsed yet. It runs every builder, on a scratch
 * instance, and no handler.
 *
 * @example
 * snapshot(await fromYargs(parser));
 */
export async function fromYargs(yargs: object, options: ReaderOptions = {}): Promise<Help> {
  const program = supportedInstance(yargs);
  const definition = readDefinition(program);
  const tree = await readTree(program, definition, { path: [], handlers: [], inherited: new Set() });
  return amended(
    withoutRedundantInherited(omitUnset({ name: definition.program, version: definition.version, ...tree })),
    options,
    program,
  );
}

/** The smallest tree that has `page` at `path`, for drawing and amending one page of a running program. */
function treeForPage(
  page: Help,
  { program, version }: Definition,
  path: readonly string[],
): { help: Help; path: string[] } {
  // The commands above are not read, and any of them may have declared an inherited or grouped option of this
  // page. Each gets all those options as global ones, so that a key of `amend` such as `--all` finds them.
  const maybeFromAbove = [
    ...(page.inherited ?? []),
    ...(page.options ?? []).filter(({ flags, group }) => flags && group),
  ];
  const above = { options: maybeFromAbove.map((option) => ({ ...option, global: true })) };
  const levels = [{ name: program, version }, ...path.map((name) => ({ name }))];
  return nestCommands(levels.map((level, depth) => ({ ...level, ...(depth < path.length ? above : page) })));
}

/**
 * Makes helpwright draw a yargs program's help, at every depth. Call it before parsing.
 *
 * @example
 * await withHelp(yargs(hideBin(process.argv)), { renderer }).command("seal", "Close the jar").parse();
 */
export function withHelp<Yargs extends object>(yargs: Yargs, options: AdapterOptions = {}): Yargs {
  const program = supportedInstance(yargs);
  attachOptions(program, options);
  // When yargs asks for help, it has run the builders on the way to the command, and no others.
  replaceHelp(program, (definition, position, { stream, width }) => {
    const { page, renderer } = inLocale(readPage(definition, position), definition.shim, options);
    const { help, path } = treeForPage(page, definition, position.path);
    return renderLongHelp(
      amendedPage(help, path, options),
      { ...(stream && detectTerminal(stream)), width, path },
      { renderer },
    );
  });
  return yargs;
}
