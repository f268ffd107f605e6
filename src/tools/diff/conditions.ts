import type { Condition } from "../../core/index.ts";

/** A condition, with every name of its subject, which may have been renamed. */
export interface When extends Condition {
  readonly names: readonly string[];
}

/** Whether a command line that meets the first conditions meets the second. */
export function implies(met: readonly When[], needed: readonly When[]): boolean {
  return needed.every(({ names, values = [true] }) =>
    met.some(
      (each) =>
        each.names.some((name) => names.includes(name)) &&
        (each.values ?? [true]).every((value) => values.includes(value)),
    ),
  );
}
