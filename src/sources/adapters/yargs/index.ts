import type { Help } from "../../../core/index.ts";
import { detectTerminal, MAX_DEPTH, omitUnset, withoutRedundantInherited } from "../../../core/internal.ts";
import { type AdapterOptions, amended, amendedPage, type ReaderOptions, remember } from "../amending.ts";
import { renderLazily } from "../render.ts";
import { nest } from "../shared.ts";
import { readPage } from "./command.ts";
import type { Definition, Instance, Position } from "./internal-types.ts";
import { checked, optionKeys, readDefinition } from "./internals.ts";
import { inLocale } from "./labels.ts";
import { replaceHelp } from "./live.ts";
import { enter, withDefaultCommand } from "./scratch.ts";

async function readTree(program: Instance, definition: Definition, position: Position): Promise<Help> {
  if (position.path.length > MAX_DEPTH)
    throw new RangeError(`commands are nested over ${MAX_DEPTH} deep, or in a cycle`);
  const shown = await withDefaultCommand(program, definition);
  const page = readPage(shown, { ...position, shared: new Set(optionKeys(definition)), isWhole: true });
  const commands: Help[] = [];
  for (const { options: _, summary: __, ...listing } of page.commands ?? []) {
    const { name = "", aliases } = listing;
    const parent = Object.hasOwn(definition.handlers, name) ? definition : shown;
    const handler = parent.handlers[name];
    if (!handler) continue;
    const { inherited, built } = await enter(program, parent, handler);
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
  const program = checked(yargs);
  const definition = readDefinition(program);
  const tree = await readTree(program, definition, { path: [], handlers: [], inherited: new Set() });
  return amended(
    withoutRedundantInherited(omitUnset({ name: definition.program, version: definition.version, ...tree })),
    options,
    program,
  );
}

/**
 * Makes helpwright draw a yargs program's help, at every depth. Call it before parsing.
 *
 * @example
 * await withHelp(yargs(hideBin(process.argv)), { renderer }).command("seal", "Close the jar").parse();
 */
export function withHelp<Yargs extends object>(yargs: Yargs, options: AdapterOptions = {}): Yargs {
  const program = checked(yargs);
  remember(program, options);
  // By now yargs has run the builders on the way to the command, and no others.
  replaceHelp(program, (definition, position, { stream, width }) => {
    const { page, renderer } = inLocale(readPage(definition, position), definition.shim, options);
    // Any command above may have declared an option of this page, and be the key that amends it.
    const offered = [
      ...(page.inherited ?? []),
      ...(page.options ?? []).filter(({ flags, group }) => flags && group),
    ];
    const above = { options: offered.map((option) => ({ ...option, global: true })) };
    const levels = [
      { name: definition.program, version: definition.version },
      ...position.path.map((name) => ({ name })),
    ];
    const { help, path } = nest(
      levels.map((level, depth) => ({ ...level, ...(depth < position.path.length ? above : page) })),
    );
    return renderLazily(
      amendedPage(help, path, options),
      { ...(stream && detectTerminal(stream)), width, path },
      { renderer },
    );
  });
  return yargs;
}
