import { basename } from "node:path";
import type { CAC } from "cac";
import type { Command } from "commander";
import { amended } from "../../../adapters/amending.ts";
import { fromCac } from "../../../adapters/cac/index.ts";
import { asProgram, type CittyCommand, readTree, resolve } from "../../../adapters/citty/read.ts";
import { fromCommander } from "../../../adapters/commander/index.ts";
import { isCustom } from "../../../adapters/commander/internals.ts";
import type { Core } from "../../../adapters/oclif/command.ts";
import { readProgram } from "../../../adapters/oclif/tree.ts";
import { type DescribedConfig, fromParseArgs } from "../../../adapters/parse-args.ts";
import { fromYargs } from "../../../adapters/yargs/index.ts";
import { checked } from "../../../adapters/yargs/internals.ts";
import type { Help } from "../../../index.ts";
import { englishLabels } from "../../../internal.ts";
import type { Found } from "../report.ts";
import { request } from "./finish.ts";

type Oclif = typeof import("@oclif/core");

/** What the program has loaded, of the parsers whose readers need the program's own copy. */
export const loaded: { runMain?: unknown; oclif?: () => Oclif } = {};

/** Usage lines and examples hold the name, so it is given to the parser before the tree is read. */
const fallbackName = (): string => request.name ?? basename(request.entry).replace(/\.[cm]?[jt]sx?$/, "");
const found = (help: Help, hasName: unknown): Found => ({ help, isUnnamed: !hasName && !request.name });

export function readCommander(command: Command): Found {
  if (command.parent) return readCommander(command.parent);
  const hasName = command.name();
  if (!hasName) command.name(fallbackName());
  const help = fromCommander(command);
  const formats = (each: Command): boolean =>
    isCustom(each.createHelp(), "formatHelp") || each.commands.some(formats);
  const warnings = formats(command)
    ? ["the program has its own formatHelp, which is not used: what only that prints is missing here"]
    : [];
  return { ...found(help, hasName), warnings };
}

export async function readYargs(yargs: object): Promise<Found> {
  const instance = checked(yargs) as ReturnType<typeof checked> & { scriptName(name: string): void };
  const hasName = instance.customScriptName;
  if (!hasName) instance.scriptName(fallbackName());
  return found(await fromYargs(instance), hasName);
}

export function readCac(cli: CAC): Found {
  const hasName = cli.name;
  cli.name ||= fallbackName();
  return found(fromCac(cli), hasName);
}

export async function readCitty(main: CittyCommand, showUsage?: object): Promise<Found> {
  const tree = await readTree(await resolve(main), []);
  return found(
    amended(asProgram({ name: fallbackName(), ...tree }, englishLabels, loaded.runMain), {}, showUsage),
    tree.name,
  );
}

export async function readOclif(config: Parameters<typeof readProgram>[0], oclif: Oclif): Promise<Found> {
  const helpClass = await oclif.loadHelpClass(config).catch(() => undefined);
  return { help: await readProgram(config, oclif satisfies Core, {}, helpClass) };
}

export function readParseArgs(config: DescribedConfig): Found {
  return found(fromParseArgs({ name: fallbackName(), ...config }), config.name);
}

const HELP_FIELDS = ["name", "options", "commands", "summary", "usage", "header"];

/** How to read a value that a module exports, if it is a program or a `Help` value. */
export function readerFor(value: unknown): (() => Found | Promise<Found>) | undefined {
  const fields: Readonly<Record<string, unknown>> = Object(value);
  const program = value as never;
  const { help, options } = fields;
  if ("getInternalMethods" in fields) return () => readYargs(program);
  if (typeof value !== "object") return undefined;
  if ("createHelp" in fields) return () => readCommander(program);
  if ("globalCommand" in fields) return () => readCac(program);
  if ("findTopic" in fields && loaded.oclif) return () => readOclif(program, loaded.oclif?.() as Oclif);
  if (typeof help === "function" && "parse" in fields) return () => ({ help: help({ builtIn: true }) });
  if (typeof options === "object" && options && !Array.isArray(options)) return () => readParseArgs(program);
  const isHelp = HELP_FIELDS.some((key) => key in fields);
  if ("subCommands" in fields || "args" in fields || ("meta" in fields && !isHelp))
    return () => readCitty(program);
  return isHelp ? () => ({ help: { name: request.name, ...fields }, isPlainValue: true }) : undefined;
}
