import { isBox } from "../box/box.ts";
import { describeValue, HelpError } from "../model/error.ts";
import type { DisplayChange } from "./changes.ts";
import { trackingPage } from "./current-page.ts";
import { withoutCycle } from "./cycles.ts";
import type { Lookup, RenderState } from "./ids.ts";
import { boundName } from "./shadowing.ts";

export type AnyDisplay = (data: unknown) => unknown;

/** The displays that return the cells of a table's row. Every other display returns one box. */
const RETURNS_CELLS: ReadonlySet<string> = new Set(["option", "command-summary"]);

/** `false`, `null` and `undefined` show nothing, so that a display can return `condition && box`. */
const orEmpty = (value: unknown): unknown => (value === false ? "" : (value ?? ""));

function refuseResult(name: string, expected: string, result: unknown): never {
  throw new HelpError(
    `The display "${name}" must return ${expected}, but it returned ${describeValue(result)}.`,
  );
}

function checkResult(name: string, result: unknown): unknown {
  const value = orEmpty(result);
  if (!RETURNS_CELLS.has(name)) return isBox(value) ? value : refuseResult(name, "a string or a box", result);
  if (value === "") return [];
  const cells = Array.isArray(value) ? value.map(orEmpty) : undefined;
  return cells?.every(isBox) ? cells : refuseResult(name, "a list of cells, each a string or a box", result);
}

/** Makes a display of the function given to `override` or `define`: it gets its context, and its result is checked. */
export function toDisplay(
  change: DisplayChange,
  base: unknown,
  lookup: Lookup,
  state: RenderState,
): AnyDisplay {
  const { name, display, shadows } = change;
  // A lookup can make a whole tree of displays. The results cannot go stale: in a container that a program
  // can rebind in, this function runs again for each render.
  const found = new Map<string, unknown>();
  function find(wanted: string): unknown {
    const value = found.get(wanted) ?? lookup(wanted);
    found.set(wanted, value);
    return value;
  }
  function show(other: string, data: unknown): unknown {
    const shown = find(boundName(other, shadows));
    if (typeof shown !== "function")
      throw new HelpError(`"${other}" is a setting: read it with setting("${other}").`);
    return withoutCycle({ name: other, change: undefined, data }, () => shown(data));
  }
  return trackingPage(state, name, (data) => {
    state.reached?.add(change);
    const context = { base, show, setting: find, page: state.page };
    return checkResult(
      name,
      withoutCycle({ name, change, data }, () => display(data, context)),
    );
  });
}
