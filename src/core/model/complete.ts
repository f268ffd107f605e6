import type { Help } from "./help.ts";
import { optionsInTree } from "./offered-options.ts";

/** Registered, since every entry point has its own copy of this file. */
const COMPLETE = Symbol.for("helpwright.complete");

/** Notes that a value was read from a program, so that nothing hidden has been left out of it. */
export const markComplete = (help: Help): Help => Object.defineProperty(help, COMPLETE, { value: true });

const hasHiddenCommand = ({ commands = [] }: Help): boolean =>
  commands.some((command) => command.hidden || hasHiddenCommand(command));

/** `false` if the value may be JSON output, which lacks all that is hidden. */
export function isComplete(help: Help): boolean {
  return COMPLETE in help || hasHiddenCommand(help) || optionsInTree(help).some(({ hidden }) => hidden);
}
