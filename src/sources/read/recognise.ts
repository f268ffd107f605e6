import type { Help } from "../../core/index.ts";

/** What a value is: a parser's program, or a `Help` value. */
export type Kind = "yargs" | "commander" | "cac" | "oclif" | "parser" | "parseArgs" | "citty" | "help";

/** A value with any of these is help. Nearly all others could be anything's. */
const TELLING_FIELDS: readonly (keyof Help)[] = ["name", "options", "commands", "summary", "usage", "header"];

/** Programs are known by their features, since each comes from the user's own copy of its parser. */
export function recognise(value: unknown): Kind | undefined {
  const fields: Readonly<Record<string, unknown>> = Object(value);
  const { help, options } = fields;
  if ("getInternalMethods" in fields) return "yargs";
  if (typeof value !== "object" || value instanceof Error) return undefined;
  if ("helpInformation" in fields) return "commander";
  if ("globalCommand" in fields) return "cac";
  if ("findTopic" in fields) return "oclif";
  if (typeof help === "function" && "parse" in fields) return "parser";
  if (typeof options === "object" && options && !Array.isArray(options)) return "parseArgs";
  const isHelp = TELLING_FIELDS.some((key) => key in fields);
  if ("subCommands" in fields || (!isHelp && ("args" in fields || "meta" in fields))) return "citty";
  return isHelp ? "help" : undefined;
}
