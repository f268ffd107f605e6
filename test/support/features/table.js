// The rows of a parser's table of features. Each row names some of the parser's public methods, settings or fields,
// with spaces between them, and says what the adapter does about them.
//
// `use` turns the feature on in the table's sample program, and `without` makes what to compare that with, if the
// sample itself will not do. `varies` gives the differential test its edits: for an
// `option`, an `argument` or a `command`, the values of a setting, of which the first is what it is when nothing is said.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../root.js";

const row = (status, names, rest) => ({ status, names: names.trim().split(/\s+/), ...rest });

/** The adapter reads it. `how` has `use` or `varies` or, for what shows only in a running program, a `note`. */
export const read = (names, how) => row("read", names, how);
/** It bears neither on help nor on which command lines work. */
export const irrelevant = (names, note) => row("irrelevant", names, { note });
/** Not read: it may decide which command lines work, so the diff says "not compared". */
export const notCompared = (names, how) => row("not compared", names, how);
/** Not read: it is a help setting with no effect, so `lint` names it. `use` is given the name. */
export const ignored = (names, how) => row("ignored", names, how);

export const rowsOf = ({ sections }) => Object.values(sections).flatMap(({ rows }) => rows);

/** All that the rows of a table vary, as the differential test's `option`, `argument` and `command`. */
export function variedSettings(table) {
  const settingsOf = (owner) => Object.assign({}, ...rowsOf(table).map(({ varies }) => varies?.[owner]));
  return { option: settingsOf("option"), argument: settingsOf("argument"), command: settingsOf("command") };
}

/** Values that every parser has a setting for. */
export const COMMANDS = ["fire", "cool", "init", "load", "peek"];
export const otherOption = ({ options }) => [undefined, ...options.map(({ id }) => id)];
export const CHOICES = [undefined, ["red", "blue"], ["red", "blue", "green"], ["red", "green"]];
export const TEXT = ["About it", "More about it"];
export const toggle = [false, true];

/** The methods and fields of an object and of its own class, apart from those that begin with `_`. */
export function membersOf(instance) {
  const names = [Object.getPrototypeOf(instance), instance].flatMap(Object.getOwnPropertyNames);
  return names.filter((name) => name !== "constructor" && !name.startsWith("_"));
}

/** The members of the block that `opening` begins in a file of an installed package: a type, a class or an object. */
export function declaredIn(file, opening) {
  const text = readFileSync(join(root, "node_modules", file), "utf8").replace(/\/\*.*?\*\//gs, "");
  const lines = text.slice(text.lastIndexOf("\n", text.indexOf(opening)) + 1).split("\n");
  if (!text.includes(opening)) throw new Error(`${file} has no "${opening}"`);
  const indentOf = (line) => line.search(/\S/);
  const [first, ...rest] = lines.filter((line) => line.trim());
  const body = rest.slice(
    0,
    rest.findIndex((line) => indentOf(line) <= indentOf(first)),
  );
  const member = /^\s*(?:static |readonly |abstract |get )*["']?([\w-]+)["']?\??[(<:]/;
  return body
    .filter((line) => indentOf(line) === indentOf(body[0]))
    .flatMap((line) => member.exec(line)?.[1] ?? [])
    .filter((name) => name !== "constructor");
}
