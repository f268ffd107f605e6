// Many programs print the path by which they were started, as in `Usage: build/kiln`. That belongs in no manual.

import type { Help } from "../../../../../core/index.ts";
import { escapeRegExp } from "../../../../../core/internal.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";
import { baseName, fileNameOf, firstWordOf } from "../../syntax/words.ts";
import type { PageContext } from "../5-read/entry.ts";

/** The word by which the first usage line calls the program. */
export interface PrintedName {
  readonly word: string;
  /** The name that the program goes by. */
  readonly name: string;
}

/** Each gives what to show in the word's place. */
export const PRINTED_NAMES: readonly Reader<PrintedName, string>[] = [
  {
    name: "libtool's name for the program",
    read: ({ word, name }) => (fileNameOf(word) === `lt-${name}` ? name : undefined),
  },
  {
    name: "a script that goes by another name",
    read: ({ word, name }) =>
      baseName(word) !== fileNameOf(word) && baseName(word) !== name ? name : undefined,
  },
  {
    name: "the program's path",
    read: ({ word, name }) => (fileNameOf(word) === word ? undefined : name),
  },
];

export function withoutProgramPath(
  help: Help,
  { usage: [line = ""], callers: [caller], program }: PageContext,
): Help {
  const word = line.split(" ", 3).find((each) => baseName(each) === program);
  const shown = word && caller && firstRead(PRINTED_NAMES, { word, name: firstWordOf(caller) });
  if (!word || !shown) return help;
  const uses = new RegExp(String.raw`(?<![\w./\\-])${escapeRegExp(word)}(?![\w/\\-]|\.\w)`, "g");
  // A default that holds the path means that very file.
  const renamed = (field: string, value: unknown): unknown =>
    typeof value === "string" && !field.startsWith("default") ? value.replace(uses, () => shown) : value;
  return JSON.parse(JSON.stringify(help), renamed);
}
