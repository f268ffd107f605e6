// Opens the programs and looks that a command line names, and closes them again.

import { existsSync } from "node:fs";
import { HelpError, plainText, type Renderer, type RenderOptions, type Style } from "../../core/index.ts";
import { attachLook, lookOf } from "../../core/internal.ts";
import type { Reading } from "../../sources/read/entry/read-entry.ts";
import { Failure } from "../../sources/read/failure.ts";
import { validate } from "../../sources/read/json/validate.ts";
import { realPath } from "../../sources/read/paths.ts";
import { lookIn, type RunOptions, readLook, readSource } from "../../sources/read/read-source.ts";
import type { SourceOptions } from "./definition/request.ts";
import type { LookFlags } from "./look.ts";
import { printMessage, showProgress } from "./print.ts";
import * as localTools from "./tools.ts";

/** A look that is ready to draw with. */
export interface LoadedLook {
  /** The look of the program or of `--renderer`, before flags such as `--style` are applied. */
  readonly authorsLook: Renderer | Style | undefined;
  /** `authorsLook` with flags such as `--style` applied. */
  readonly renderer: Renderer;
  /**
   * The functions of tools.ts, from the process that holds the author's look, or from this one if there is no
   * such look.
   */
  readonly tools: typeof localTools;
}

/** A program, and how to draw it. */
export interface ProgramWithLook extends Reading, LoadedLook {
  /**
   * Whether the program's own `--help` shows the details of options. Undefined unless the program's own look is
   * used.
   */
  readonly long: boolean | undefined;
}

/**
 * All that has been read and not yet closed. A program with a look stays alive in its own process, where its
 * renderer runs.
 */
const opened: Reading[] = [];

function closeLater(reading: Reading): Reading {
  opened.push(reading);
  return reading;
}

/**
 * Takes over the programs that were opened since the last call, and returns a function that ends their
 * processes. The preview uses this to keep one version of a program alive until the next has been read.
 */
export function takeOpenPrograms(): () => Promise<unknown> {
  const taken = opened.splice(0);
  return () => Promise.all(taken.map(({ close }) => close?.()));
}

export const closeOpenPrograms = (): Promise<unknown> => takeOpenPrograms()();

/** Reads a source, and leaves its warnings for the caller to report. */
export async function read(...[source, options, wants]: Parameters<typeof readSource>): Promise<Reading> {
  const onProgress: RunOptions["onProgress"] = ({ done, total, command }) =>
    showProgress(`${done}/${total} ${command}`);
  const reading = closeLater(
    await readSource(source, { ...options, onProgress }, wants).finally(
      () => options.run && showProgress(""),
    ),
  );
  return reading.isPlainValue ? { ...reading, help: validate(reading.help, () => source) } : reading;
}

export async function warn(source: string, { warnings = [] }: Pick<Reading, "warnings">): Promise<void> {
  for (const warning of warnings) await printMessage(`${source}: warning: ${warning}`);
}

/** Reads a program's help, and prints the warnings of the reading. */
export async function open(source: string, options: RunOptions): Promise<Reading> {
  const reading = await read(source, options);
  await warn(source, reading);
  return reading;
}

/** Builds the renderer for a look. `from` is the reading that the author's look came from. */
function withRenderer(
  authorsLook: LoadedLook["authorsLook"],
  from: Reading | undefined,
  look: LookFlags,
): LoadedLook {
  const tools = (authorsLook && (from?.loadTools?.() as typeof localTools)) || localTools;
  return { authorsLook, tools, renderer: tools.composeRenderer(authorsLook, look) };
}

export async function openLook(look: LookFlags, options: RunOptions): Promise<LoadedLook> {
  if (look.module === undefined) return withRenderer(undefined, undefined, look);
  const reading = closeLater(await readLook(look.module, options));
  return withRenderer(lookIn(reading, look.module), reading, look);
}

const isSameFile = (a: string, b: string): boolean =>
  existsSync(a) && existsSync(b) && realPath(a) === realPath(b);

/** A reading with the words of `--summary` and `--version-string`. */
function withGivenWords(reading: Reading, { summary, version }: SourceOptions): Reading {
  if (summary === undefined && version === undefined) return reading;
  const { help } = reading;
  const given = { ...help, summary: summary ?? help.summary, version: version ?? help.version };
  // On a printed page, the summary is only our guess at the first sentence. The page needs that sentence all the same.
  if (help.printed && help.summary && given.summary !== help.summary)
    given.description = [help.summary, help.description].map(plainText).filter(Boolean).join("\n\n");
  return { ...reading, help: attachLook(given, lookOf(help)) };
}

/**
 * Reads a program's help, and the look to draw it in. Unlike `open`, this leaves the reading's warnings for the
 * caller to report.
 */
export async function openWithLook(
  source: string,
  options: RunOptions & SourceOptions,
  look: LookFlags,
): Promise<ProgramWithLook> {
  const { module, noRenderer } = look;
  // A file that is both the source and the --renderer module is run only once.
  const isBoth = module !== undefined && isSameFile(source, module);
  const reading = withGivenWords(await read(source, options, isBoth ? ["help", "look"] : ["help"]), options);
  if (module !== undefined) {
    const given = isBoth
      ? withRenderer(lookIn(reading, module), reading, look)
      : await openLook(look, options);
    return { ...reading, ...given, long: undefined };
  }
  const own = noRenderer ? undefined : lookOf(reading.help);
  return {
    ...reading,
    ...withRenderer(own?.renderer as Renderer | undefined, reading, look),
    long: own?.long,
  };
}

/**
 * Throws if a program has no name. Man pages, completion scripts and the files of `--out` are found by the
 * program's name, so the name of its source file will not do.
 */
export function requireName(source: string, { isUnnamed }: Reading): void {
  if (isUnnamed)
    throw new Failure(
      `${source}: the program has no name, and no package's "bin" gives it one. Give it with --name.`,
    );
}

/**
 * Runs `draw`. If the author's look throws, the error is replaced by one that names the display and the line at
 * fault, which is found by drawing `page` again. helpwright's own errors, and the system's, are passed on as
 * they are.
 */
export async function withDisplayNamedInErrors(
  { help, authorsLook, renderer, tools }: ProgramWithLook,
  page: RenderOptions,
  draw: () => Promise<void>,
): Promise<void> {
  await draw().catch((error: unknown) => {
    const isOurs =
      error instanceof HelpError || error instanceof Failure || !authorsLook || "code" in Object(error);
    throw isOurs ? error : new Failure(tools.explainDrawingError(error, help, renderer, page));
  });
}
