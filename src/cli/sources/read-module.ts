import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Help } from "../../index.ts";
import { Failure, failureAt } from "../failure.ts";
import { validate } from "./validate.ts";

type Fields = Readonly<Record<string, unknown>>;

/** A module's exports, the default first. */
export async function importValues(path: string): Promise<unknown[]> {
  const { argv } = process;
  // A program that parses as it loads must not see this command's arguments.
  process.argv = [process.execPath, resolve(path)];
  try {
    statSync(path);
    const { default: main, ...named } = await import(pathToFileURL(resolve(path)).href);
    return await Promise.all(
      [main?.__esModule ? main.default : main, ...Object.values(named)].filter(Boolean),
    );
  } catch (cause) {
    throw failureAt(path, cause);
  } finally {
    process.argv = argv;
  }
}

/** How to read a value, if it is the program of a parser that has an adapter. */
function readerFor(value: Fields): (() => Promise<Help>) | undefined {
  const program = value as never;
  if ("createHelp" in value)
    return async () => (await import("../../adapters/commander/index.ts")).fromCommander(program);
  if ("getInternalMethods" in value)
    return async () => (await import("../../adapters/yargs/index.ts")).fromYargs(program);
  if ("globalCommand" in value) return async () => (await import("../../adapters/cac.ts")).fromCac(program);
  if ("findTopic" in value)
    return async () => (await import("../../adapters/oclif/index.ts")).fromOclif(program);
  const { help, options } = value;
  if (typeof help === "function" && "parse" in value) return async () => help({ builtIn: true });
  if (typeof options === "object" && options && !Array.isArray(options))
    return async () => (await import("../../adapters/parse-args.ts")).fromParseArgs(program);
  if ("meta" in value || "subCommands" in value || "args" in value)
    return async () => (await import("../../adapters/citty.ts")).fromCitty(program);
  return undefined;
}

export async function readModule(path: string): Promise<Help> {
  const values = (await importValues(path)).filter(
    (value): value is Fields => typeof value === "object" || "getInternalMethods" in Object(value),
  );
  for (const value of values) {
    const read = readerFor(value);
    if (read) return read().catch((cause) => Promise.reject(failureAt(path, cause)));
    if (["name", "options", "commands", "summary", "usage", "header"].some((key) => key in value))
      return validate(value, () => path);
  }
  throw new Failure(`${path}: it exports neither a Help value nor the program of a supported parser`);
}
