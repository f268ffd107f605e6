import { ownOptions } from "../../core/internal.ts";
import { type Context, hasPrinted } from "./context.ts";
import { isBuiltIn } from "./printed.ts";
import type { Surface } from "./surface.ts";

/** An executable of its own, which gets its words unchecked. */
export const isStandAlone = ({ help }: Surface): boolean => Boolean(help.parsing?.includes("stand-alone"));

/** Says when a command becomes an executable of its own, or stops being one. */
export function compareStandAlone(context: Context): void {
  const [before, after] = context.surfaces;
  const isNew = isStandAlone(after);
  if (isStandAlone(before) === isNew || hasPrinted(context)) return;
  const [executable, { parsing, help }] = isNew ? [after, before] : [before, after];
  // A file from an earlier release does not say which it was, but an executable's contents would not be in it.
  const hasContents =
    Boolean(help.commands?.length) ||
    ownOptions(help).some(
      ({ flags = [] }) => !isBuiltIn(flags) && flags.some((flag) => !executable.byName.has(flag)),
    );
  if (parsing || hasContents) context.report("standAlone", isNew);
}
