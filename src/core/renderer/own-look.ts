import type { Help } from "../model/help.ts";
import type { AnyRenderer } from "./types.ts";

/** How a program draws its own `--help`. */
export interface OwnLook {
  readonly renderer: AnyRenderer;
  readonly long?: boolean | undefined;
  /** The parser prints nothing, so `printHelp` is how the program prints this. */
  readonly isForPrinting?: boolean;
  /** For a renderer in another process. `explain` binds a layer over its container, which can only be done there. */
  readonly explain?: (help: Help, options: object) => string;
}

/** Registered, since every entry point has its own copy of this file. */
const OWN_LOOK = Symbol.for("helpwright.look");

/**
 * Lets a look travel with a value that the caller has just made. It is not enumerable, so the value
 * still equals its JSON. The lists hold it too, because they are what `{ ...help }` keeps.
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

/** The options, with the program's own look where they name no renderer. */
export function inOwnLook<Options extends { [Key in "renderer" | "long"]?: OwnLook[Key] | undefined }>(
  help: Help,
  options: Options,
): Options {
  const look = options.renderer ? undefined : lookOf(help);
  return look ? { ...options, renderer: look.renderer, long: options.long ?? look.long } : options;
}
