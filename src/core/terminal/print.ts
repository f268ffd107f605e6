import type { Help } from "../model/help.ts";
import { attachLook, lookOf } from "../renderer/own-look.ts";
import { renderHelp } from "../renderer/renderer.ts";
import { checkRenderer } from "../renderer/renderer-option.ts";
import type { RendererOption, RenderOptions } from "../renderer/types.ts";
import { detectTerminal } from "./detect.ts";
import { showInPager } from "./pager.ts";
import { type Environment, environment, offerToProbe } from "./process.ts";
import { type Output, write } from "./write.ts";

/** How and where to print. What is left out comes from the stream. */
export interface PrintOptions extends RenderOptions, RendererOption {
  /** The default is standard output, or standard error for an `error`. */
  readonly stream?: Output | undefined;
  readonly env?: Environment | undefined;
  /** Use a pager if the stream is a terminal and the help is taller than it. */
  readonly pager?: boolean | undefined;
}

/**
 * Prints help to fit a stream. Resolves when all is written or the reader has gone, and never exits.
 *
 * @example
 * await printHelp(help, { path: ["add"], pager: true });
 */
export async function printHelp(help: Help, options: PrintOptions = {}): Promise<void> {
  const own = lookOf(help);
  const {
    renderer = own?.isForPrinting ? own.renderer : undefined,
    long,
    pager,
    env = environment(),
    stream = options.error ? process.stderr : process.stdout,
  } = options;
  if (!options.error && !options.path?.length)
    offerToProbe(() => attachLook({ ...help }, renderer && { renderer, long }));
  const detected = detectTerminal(stream, env);
  const {
    width = detected.width,
    color = detected.color,
    hyperlinks = detected.hyperlinks,
    ascii = detected.ascii,
  } = options;
  const fitted = { ...options, width, color, hyperlinks, ascii };
  const text = renderer ? checkRenderer(renderer).render(help, fitted) : renderHelp(help, fitted);
  if (text === "") return;
  const isTall = pager && stream.isTTY && stream.rows && text.split("\n").length >= stream.rows;
  await (isTall ? showInPager(`${text}\n`, stream, env) : write(stream, `${text}\n`));
}
