import { existsSync, realpathSync } from "node:fs";
import type { Renderer } from "../index.ts";
import { lookOf } from "../internal.ts";
import type { EntryOptions, Reading } from "../read/entry/read-entry.ts";
import { lookIn, readLook, readSource } from "../read/read-source.ts";
import { composeRenderer, type GivenLook, type Look } from "./look.ts";
import { say } from "./print.ts";

/** A program, and how to draw it. */
export interface Drawable extends Reading {
  readonly renderer: Renderer;
  /** Whether its own page shows the details of options, if this is its own look. */
  readonly long: boolean | undefined;
}

const opened: Reading[] = [];

function keep(reading: Reading): Reading {
  opened.push(reading);
  return reading;
}

/** Ends the programs that were kept for their renderers. */
export const closeSources = (): Promise<unknown> =>
  Promise.all(opened.splice(0).map(({ close }) => close?.()));

/** `readSource`, for a caller that reports the warnings itself. */
export const openQuietly = (...given: Parameters<typeof readSource>): Promise<Reading> =>
  readSource(...given).then(keep);

export async function open(...given: Parameters<typeof readSource>): Promise<Reading> {
  const reading = await openQuietly(...given);
  for (const warning of reading.warnings ?? []) await say(`${given[0]}: warning: ${warning}`);
  return reading;
}

const givenBy = (reading: Reading, module: string): GivenLook => ({
  own: lookIn(reading, module),
  load: reading.load,
});

export const openLook = async (module: string, options: EntryOptions): Promise<GivenLook> =>
  givenBy(keep(await readLook(module, options)), module);

const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);

export async function openDrawable(source: string, options: EntryOptions, look: Look): Promise<Drawable> {
  const { module, isDefault } = look;
  // A file that is both is run once.
  const isBoth = module !== undefined && isSameFile(source, module);
  const reading = await open(source, options, isBoth ? ["help", "look"] : ["help"]);
  const own = module === undefined && !isDefault ? lookOf(reading.help) : undefined;
  let given: GivenLook = own ? { own: own.renderer as Renderer, load: reading.load } : {};
  if (module !== undefined) given = isBoth ? givenBy(reading, module) : await openLook(module, options);
  return { ...reading, load: given.load, renderer: composeRenderer(given, look), long: own?.long };
}
