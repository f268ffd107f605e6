import type { Amendments, Help } from "../index.ts";
import { amend, applyAmendments, markComplete, type RendererOption, refuseAmendment } from "../internal.ts";

/** What every adapter's reader takes. */
export interface ReaderOptions {
  /** Fields that the parser has no place for, as for `amend`. */
  readonly amend?: Amendments | undefined;
}

/** What every adapter's hook takes. */
export interface AdapterOptions extends ReaderOptions, RendererOption {}

/** Registered, because the hook and the reader may come from different copies of this file. */
const AMENDMENTS = Symbol.for("helpwright.amendments");

/** Leaves a hook's amendments on the program, so that man pages and snapshots of it have them too. */
export function remember(program: object, { amend: value }: ReaderOptions): void {
  if (value) Object.defineProperty(program, AMENDMENTS, { value, configurable: true });
}

function recall(program: object | undefined): Amendments | undefined {
  return (program as Record<symbol, Amendments> | undefined)?.[AMENDMENTS];
}

/** A whole tree, with the reader's amendments or else those that were given to the hook. */
export function amended(help: Help, { amend: given }: ReaderOptions, program?: object): Help {
  const changes = given ?? recall(program);
  return markComplete(changes ? amend(help, changes) : help);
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
