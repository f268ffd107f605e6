// All that the adapter needs only when help is asked for. It is built as one file, which `loadYargsHelp` loads.

import type { Help } from "../../../core/index.ts";
import { detectTerminal, MAX_DEPTH, omitUnset, withoutRedundantInherited } from "../../../core/internal.ts";
import {
  type AdapterOptions,
  amended,
  amendedPage,
  type ReaderOptions,
  renderLongHelp,
} from "../adapter-options.ts";
import { stableName } from "../program-name.ts";
import { nestCommands } from "../shared.ts";
import { withRevision } from "../unread.ts";
import { readPage } from "./command.ts";
import type { Definition, Instance, Position } from "./internal-types.ts";
import { optionKeys, readDefinition } from "./internals.ts";
import { inYargsWords } from "./labels.ts";
import type { Destination } from "./replace-help.ts";
import { enterCommand, withDefaultCommand } from "./run-builders.ts";

/** Is shown the definition of each command that is read. */
type Visit = (definition: Definition) => void;

/** A command and all below it, found by running each subcommand's builder. */
async function readTree(
  program: Instance,
  definition: Definition,
  position: Position,
  visit: Visit,
): Promise<Help> {
  if (position.path.length > MAX_DEPTH)
    throw new RangeError(`commands are nested over ${MAX_DEPTH} deep, or in a cycle`);
  const shown = await withDefaultCommand(program, definition);
  visit(shown);
  const page = readPage(shown, {
    ...position,
    keysBeforeDefault: new Set(optionKeys(definition)),
    isWholeTree: true,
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
      ...(await readTree(
        program,
        built,
        {
          path: [...position.path, name],
          handlers: [handler],
          inherited,
          aliases,
        },
        visit,
      )),
    });
  }
  return omitUnset({ ...page, commands });
}

export async function readProgram(
  program: Instance,
  options: ReaderOptions,
  visit: Visit = () => {},
): Promise<Help> {
  const own = readDefinition(program);
  const definition = program.customScriptName ? own : { ...own, program: stableName(own.program) };
  const tree = await readTree(program, definition, { path: [], handlers: [], inherited: new Set() }, visit);
  const whole = omitUnset({ name: definition.program, version: definition.version, ...tree });
  return amended(withRevision(withoutRedundantInherited(whole)), options, program);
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

/** The text of one command's help, or of a usage error in it. yargs has run the builders on the way there, and no others. */
export function renderPage(
  definition: Definition,
  position: Position,
  { stream, width, error }: Destination,
  options: AdapterOptions,
): string {
  const { page, renderer } = inYargsWords(readPage(definition, position), definition.shim, options);
  const { help, path } = treeForPage(page, definition, position.path);
  return renderLongHelp(
    amendedPage(help, path, options),
    { ...(stream && detectTerminal(stream)), width, path, error },
    { renderer },
  );
}
