import { type Help, HelpError, renderHelp } from "../index.ts";
import { describe, MAX_DEPTH } from "../internal.ts";

/** A method of each parser's program, and the reader for it. */
const READERS = {
  createHelp: "fromCommander(program)",
  getInternalMethods: "await fromYargs(program)",
  findTopic: "await fromOclif(config)",
  outputHelp: "fromCac(cli)",
  parse: "program.help()",
};

/** Any help that says something has one of these. */
const FIELDS: readonly (keyof Help)[] = [
  "name",
  "options",
  "commands",
  "branches",
  "summary",
  "description",
  "usage",
  "header",
  "footer",
  "examples",
  "sections",
  "version",
  "exclusive",
  "inherited",
  "printed",
  "parsing",
  "aliases",
  "group",
  "hidden",
  "deprecated",
  "isDefault",
  "commandOptional",
];

function whyNotHelp(value: unknown): string | undefined {
  const fields: Readonly<Record<string, unknown>> = Object(value);
  if (typeof fields.then === "function") return "got a promise. Is an await missing?";
  const reader = Object.entries(READERS).find(([method]) => typeof fields[method] === "function");
  if (reader) return `got a program. Pass ${reader[1]}.`;
  if (typeof value === "string") return "got a string. Pass await readProgram(path), or parsed JSON.";
  if (Object.prototype.toString.call(value) !== "[object Object]") return `got ${describe(value)}`;
  if ("subCommands" in fields || "args" in fields)
    return "got a parser's definition. Pass what its reader makes of it.";
  const keys = Object.keys(fields).filter((key) => key !== "$schema");
  const isForeign = keys.length > 0 && !FIELDS.some((key) => key in fields);
  if ("dependencies" in fields || "bin" in fields)
    return "got a package.json. Pass await readProgram(folder).";
  return isForeign ? `got an object with none of its fields, only ${keys.slice(0, 3).join(", ")}` : undefined;
}

/** Refuses what is not help, and a malformed value with the place, as a render would. */
export function check(help: Help, parameter: string): void {
  const cause = whyNotHelp(help);
  if (cause) throw new HelpError(`${parameter}: expected a Help value, ${cause}`);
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
