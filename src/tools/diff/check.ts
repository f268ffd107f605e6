import { type Help, renderHelp } from "../../core/index.ts";
import { MAX_DEPTH } from "../../core/internal.ts";

/** Refuses a malformed value, with the place, as a render would. */
export function check(help: Help): void {
  // Hidden commands count here, so they are shown.
  const unhidden = (command: Help, depth: number): Help =>
    Array.isArray(command?.commands) && depth <= MAX_DEPTH
      ? {
          ...command,
          commands: command.commands.map((each) => unhidden(each && { ...each, hidden: false }, depth + 1)),
        }
      : command;
  renderHelp(unhidden(help, 0), { all: true, format: { write: () => "" } });
}
