import { isBox } from "../box/box.ts";
import { describeValue, HelpError } from "../model/error.ts";
import type { Lookup, Stage } from "./ids.ts";
import { boundName } from "./shadowing.ts";
import { following } from "./stage.ts";

export type AnyDisplay = (data: unknown) => unknown;
export type UserDisplay = (data: unknown, context: unknown) => unknown;

export interface UserChange {
  readonly name: string;
  readonly display: UserDisplay;
  /** The displays that it reaches in place of built-in ones of the same name. */
  readonly shadows: readonly string[];
}

interface Call {
  readonly name: string;
  /** Not its function, which may serve for several displays. */
  readonly change: UserChange | undefined;
  readonly data: unknown;
}

/** Far deeper than the deepest command tree needs, and well short of the engine's stack. */
const DEEPEST_CALL = 600;
const GIVES_CELLS: ReadonlySet<string> = new Set(["option", "command-summary"]);

/** The user's displays now running, and those that they asked `show` for. Rendering is synchronous. */
const calls: Call[] = [];

function refuseCycle(call: Call): never {
  const start = calls.findLastIndex(({ change }) => change === call.change);
  const names = [...calls.slice(Math.max(0, start)), call].map(({ name }) => name);
  const chain = names.filter(
    (name, index) => index === names.length - 1 || index === 0 || name !== names[index - 1],
  );
  if (chain.length > 2 && chain.at(-2) === call.name) chain.pop();
  throw new HelpError(
    `Displays depend on each other in a cycle: ${chain.join(" -> ")}. To use the display that you replace, call base.`,
  );
}

function tracked(call: Call, run: () => unknown): unknown {
  const isRepeat = ({ change, data }: Call): boolean => change === call.change && data === call.data;
  if (call.change && (calls.length > DEEPEST_CALL || calls.some(isRepeat))) refuseCycle(call);
  calls.push(call);
  try {
    return run();
  } finally {
    calls.pop();
  }
}

const orEmpty = (value: unknown): unknown =>
  value === false || value === null || value === undefined ? "" : value;

/** As in a constructor, a condition that failed stands for nothing. */
function checkResult(name: string, result: unknown): unknown {
  const wantsCells = GIVES_CELLS.has(name);
  const value = Array.isArray(result) ? result.map(orEmpty) : orEmpty(result);
  if (wantsCells && value === "") return [];
  if (wantsCells ? Array.isArray(value) && value.every(isBox) : isBox(value)) return value;
  const expected = wantsCells ? "a list of cells, each a string or a box" : "a string or a box";
  throw new HelpError(
    `The display "${name}" must return ${expected}, but it returned ${describeValue(result)}.`,
  );
}

/** Turns a user's function into a display, with its context and its mistakes explained. */
export function adopt(change: UserChange, base: unknown, lookup: Lookup, stage: Stage): AnyDisplay {
  const { name, display, shadows } = change;
  // Where a rebind is possible this display is made anew for each render, so nothing found goes stale.
  const found = new Map<string, unknown>();
  const find = (wanted: string): unknown =>
    found.get(wanted) ?? found.set(wanted, lookup(wanted)).get(wanted);
  const show = (other: string, data: unknown): unknown => {
    const shown = find(boundName(other, shadows));
    if (typeof shown !== "function")
      throw new HelpError(`"${other}" is a setting: read it with setting("${other}").`);
    return tracked({ name: other, change: undefined, data }, () => shown(data));
  };
  return following(stage, name, (data) => {
    stage.reached?.add(change);
    const context = { base, show, setting: find, page: stage.page };
    return checkResult(
      name,
      tracked({ name, change, data }, () => display(data, context)),
    );
  });
}
