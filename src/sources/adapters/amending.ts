import type { Amendments, Help } from "../../core/index.ts";
import {
  applyAmendments,
  attachLook,
  markComplete,
  type RendererOption,
  refuseAmendment,
} from "../../core/internal.ts";

/** What every adapter's reader takes. */
export interface ReaderOptions {
  /** Fields that the parser has no place for, as for `amend`. */
  readonly amend?: Amendments | undefined;
}

/** What every adapter's hook takes. */
export interface AdapterOptions extends ReaderOptions, RendererOption {}

/** Registered, because the hook and the reader may come from different copies of this file. */
const AMENDMENTS = Symbol.for("helpwright.amendments");
const RENDERER = Symbol.for("helpwright.renderer");

type Hooked = { readonly [AMENDMENTS]?: Amendments; readonly [RENDERER]?: AdapterOptions["renderer"] };

/** Leaves a hook's options on the program, so that man pages and snapshots of it have them too. */
export function remember(program: object, options: AdapterOptions): void {
  const { amend: value, renderer } = options;
  // A warning, since the program can still run, in the default look.
  if (typeof options === "function" || "render" in options)
    console.warn("helpwright: the look is not used. Pass it as { renderer }, from createRenderer().");
  if (value) Object.defineProperty(program, AMENDMENTS, { value, configurable: true });
  Object.defineProperty(program, RENDERER, { value: renderer, configurable: true });
}

export const rendererOf = (program: object | undefined): AdapterOptions["renderer"] =>
  (program as Hooked | undefined)?.[RENDERER];

/** A whole tree, in the hook's look, with the reader's amendments or else the hook's. */
export function amended(help: Help, { amend: given }: ReaderOptions, program?: object): Help {
  const changes = given ?? (program as Hooked | undefined)?.[AMENDMENTS];
  const renderer = rendererOf(program);
  const whole = changes ? applyAmendments(help, changes, refuseAmendment) : help;
  return markComplete(attachLook(whole, renderer && { renderer, long: true }));
}

/** The same for a tree that is loaded only along `path`, where only the keys for that page can be checked. Without one, none is. */
export function amendedPage(
  help: Help,
  path: readonly string[] | undefined,
  { amend: changes }: ReaderOptions,
): Help {
  if (!changes) return help;
  return applyAmendments(help, changes, (key, word, command, reached) => {
    if (reached.length === path?.length && reached.every((name, depth) => name === path[depth]))
      refuseAmendment(key, word, command, reached);
  });
}
