import type { Help } from "../model/help.ts";
import type { AnyRenderer } from "./types.ts";

/** How a program draws its own `--help`. */
export interface OwnLook {
  readonly renderer: AnyRenderer;
  readonly long?: boolean | undefined;
  /** Set where the parser prints no help itself, as with `parseArgs`. `printHelp` then uses this renderer. */
  readonly isForPrinting?: boolean;
  /** Set if the renderer is in another process: runs `explain` there, since it needs the renderer's container. */
  readonly explain?: (help: Help, options: object) => string;
}

/** The key of a `Help` value's look. `Symbol.for`, because each entry point is built with its own copy of this file. */
const OWN_LOOK = Symbol.for("helpwright.look");

/**
 * Records on a `Help` value how its program draws it, for `snapshot` and `explain` to find. The property is not
 * enumerable, so the value still equals its JSON. `options` and `commands` get it too, so that it survives `{ ...help }`.
 */
export function attachLook(help: Help, look: OwnLook | undefined): Help {
  if (!look) return help;
  const mark = <Holder extends object>(holder: Holder): Holder =>
    Object.defineProperty(holder, OWN_LOOK, { value: look, configurable: true });
  const { options, commands } = help;
  return Object.assign(
    mark(help),
    Array.isArray(options) && { options: mark([...options]) },
    Array.isArray(commands) && { commands: mark([...commands]) },
  );
}

export function lookOf(help: Help): OwnLook | undefined {
  return [help, help?.options, help?.commands].map((each) => Object(each)[OWN_LOOK]).find(Boolean);
}

/** Fills in `renderer` and `long` from the look attached to `help`, unless the options name a renderer. */
export function inOwnLook<Options extends { [Key in "renderer" | "long"]?: OwnLook[Key] | undefined }>(
  help: Help,
  options: Options,
): Options {
  const look = options.renderer ? undefined : lookOf(help);
  return look ? { ...options, renderer: look.renderer, long: options.long ?? look.long } : options;
}
