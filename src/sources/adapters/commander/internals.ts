import type { Argument, Command, Help as Helper } from "commander";
import { unsupported } from "../unsupported.ts";

/** What commander knows and has no public getter for. */
interface CommandFields {
  readonly _usage?: string;
  readonly _defaultCommandName?: string | null;
  readonly _enablePositionalOptions?: boolean;
  readonly _passThroughOptions?: boolean;
  readonly _allowUnknownOption?: boolean;
  readonly _allowExcessArguments?: boolean;
  readonly _argsDescription?: Readonly<Record<string, string>>;
  readonly _actionHandler?: unknown;
  readonly _executableHandler?: boolean;
  /** `registeredArguments`, before commander 11. */
  readonly _args?: readonly Argument[];
}

export interface OptionFields {
  readonly conflictsWith?: readonly string[];
  readonly implied?: Readonly<Record<string, unknown>>;
}

export const fieldsOf = (command: Command | null): CommandFields => (command ?? {}) as CommandFields;

export const argumentsOf = (command: Command): readonly Argument[] =>
  command.registeredArguments ?? fieldsOf(command)._args ?? [];

export function checkVersion(command: Command): void {
  if (typeof command?.createHelp !== "function") throw unsupported("commander");
}

/** From the program down to the command. */
export function lineage(command: Command): Command[] {
  return command.parent ? [...lineage(command.parent), command] : [command];
}

/** commander creates its help option and command when first asked, and this keeps them off the original. */
export const shield = (command: Command): Command => Object.create(command);

/** Where `withHelp` keeps the method that it replaces on a helper. */
export const OWN_FORMAT: unique symbol = Symbol.for("helpwright.formatHelp");

/** Whether the author replaced a method of `Help`, by `configureHelp` or in a subclass. */
export function isCustom(helper: Helper, method: keyof Helper): boolean {
  let stock = helper;
  while (method in (Object.getPrototypeOf(stock) ?? {})) stock = Object.getPrototypeOf(stock);
  const used = (method === "formatHelp" && Reflect.get(helper, OWN_FORMAT)) || helper[method];
  return used !== stock[method];
}
