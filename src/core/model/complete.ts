import type { Help } from "./help.ts";
import { optionsInTree } from "./offered-options.ts";

/** `Symbol.for`, because each entry point is built with its own copy of this file. */
const COMPLETE = Symbol.for("helpwright.complete");

/** Marks a `Help` value as read straight from a program, so that it has every hidden command and option. */
export const markComplete = (help: Help): Help => Object.defineProperty(help, COMPLETE, { value: true });

const hasHiddenCommand = ({ commands = [] }: Help): boolean =>
  commands.some((command) => command.hidden || hasHiddenCommand(command));

/**
 * Whether a value is known to include what is hidden: it is marked, or something in it is hidden. The output of
 * `render -f json` leaves hidden things out, so it gives `false`.
 */
export function isComplete(help: Help): boolean {
  return COMPLETE in help || hasHiddenCommand(help) || optionsInTree(help).some(({ hidden }) => hidden);
}
