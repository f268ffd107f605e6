import { existsSync, realpathSync } from "node:fs";
import { HelpError, type Renderer, type RenderOptions, type Style } from "../../core/index.ts";
import { lookOf } from "../../core/internal.ts";
import type { Reading } from "../../sources/read/entry/read-entry.ts";
import { Failure } from "../../sources/read/failure.ts";
import { validate } from "../../sources/read/json/validate.ts";
import { lookIn, type RunOptions, readLook, readSource } from "../../sources/read/read-source.ts";
import type { Look } from "./look.ts";
import { phraseText, showProgress } from "./print.ts";
import * as ownTools from "./tools.ts";

/** A look that was asked for, and the tools in the process that it is in. */
export interface Drawer {
  /** The program's or the module's, before the command's options are applied. */
  readonly own: Renderer | Style | undefined;
  readonly renderer: Renderer;
  readonly tools: typeof ownTools;
}

/** A program, and how to draw it. */
export interface Drawable extends Reading, Drawer {
  /** Whether its own page shows the details of options, if this is its own look. */
  readonly long: boolean | undefined;
}

const opened: Reading[] = [];

function keep(reading: Reading): Reading {
  opened.push(reading);
  return reading;
}

/** Returns a function that ends the programs which have been kept for their renderers since the last call. */
export function takeSources(): () => Promise<unknown> {
  const taken = opened.splice(0);
  return () => Promise.all(taken.map(({ close }) => close?.()));
}

async function read(...[source, options, wants]: Parameters<typeof readSource>): Promise<Reading> {
  const onProgress: RunOptions["onProgress"] = ({ done, total, command }) =>
    showProgress(`${done}/${total} ${command}`);
  const reading = keep(
    await readSource(source, { ...options, onProgress }, wants).finally(
      () => options.run && showProgress(""),
    ),
  );
  return reading.isPlainValue ? { ...reading, help: validate(reading.help, () => source) } : reading;
}

export async function warn(source: string, { warnings = [] }: Reading): Promise<void> {
  for (const warning of warnings) await phraseText(`${source}: warning: ${warning}`);
}

export async function open(source: string, options: RunOptions): Promise<Reading> {
  const reading = await read(source, options);
  await warn(source, reading);
  return reading;
}

function drawer(own: Drawer["own"], from: Reading | undefined, look: Look): Drawer {
  const tools = (own && (from?.loadTools?.() as typeof ownTools)) || ownTools;
  return { own, tools, renderer: tools.composeRenderer(own, look) };
}

export async function openLook(look: Look, options: RunOptions): Promise<Drawer> {
  if (look.module === undefined) return drawer(undefined, undefined, look);
  const reading = keep(await readLook(look.module, options));
  return drawer(lookIn(reading, look.module), reading, look);
}

const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

/** The caller reports the warnings. */
export async function openDrawable(source: string, options: RunOptions, look: Look): Promise<Drawable> {
  const { module, isDefault } = look;
  // A file that is both is run once.
  const isBoth = module !== undefined && isSameFile(source, module);
  const reading = await read(source, options, isBoth ? ["help", "look"] : ["help"]);
  if (module !== undefined) {
    const given = isBoth ? drawer(lookIn(reading, module), reading, look) : await openLook(look, options);
    return { ...reading, ...given, long: undefined };
  }
  const own = isDefault ? undefined : lookOf(reading.help);
  return { ...reading, ...drawer(own?.renderer as Renderer | undefined, reading, look), long: own?.long };
}

/** For what is installed under the program's name, and would be wrong under its file's. */
export function requireName(source: string, { isUnnamed }: Reading): void {
  if (isUnnamed)
    throw new Failure(
      `${source}: the program has no name, and no package's "bin" gives it one. Give it with --name.`,
    );
}

/** An error in the author's own displays gains the display's name and place. Ours say enough. */
export async function namingDisplays(
  { help, own, renderer, tools }: Drawable,
  page: RenderOptions,
  draw: () => Promise<void>,
): Promise<void> {
  await draw().catch((error: unknown) => {
    const isOurs = error instanceof HelpError || error instanceof Failure || !own || "code" in Object(error);
    throw isOurs ? error : new Failure(tools.explainDrawing(error, help, renderer, page));
  });
}
