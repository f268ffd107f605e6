import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { discard, HELP_SUFFIX, listFolder } from "./folders.ts";
import type { Plan } from "./plan.ts";
import type { MatcherCall } from "./runner.ts";

/** How each action counts in vitest's summary of snapshots. */
const OUTCOMES = {
  keep: "matched",
  add: "added",
  update: "updated",
  missing: "unmatched",
  differs: "unmatched",
} as const;

/**
 * The stored files with one extension in a folder, by name. A byte-order mark and CRLF line ends, which a
 * checkout or an editor may have added, are undone.
 */
export function readStored(folder: string, extension: string): Map<string, string> {
  const read = (name: string): string =>
    readFileSync(join(folder, name), "utf8")
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n");
  const names = listFolder(folder).filter((name) => name.endsWith(HELP_SUFFIX + extension));
  return new Map(names.map((name) => [name, read(name)]));
}

/**
 * Writes and deletes files as a plan says. Returns a message for each file that is missing or, in CI, left over.
 * The caller reports the files that differ.
 */
export function carryOut(call: MatcherCall, folder: string, { files, leftOver }: Plan): string[] {
  // Left-over files are deleted first: where case is ignored, a left-over `Add` is the very file that `add` is written
  // to.
  for (const name of leftOver) discard(call, join(folder, name));
  for (const { name, text, action } of files) {
    if (action === "add" || action === "update") {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    call.count(OUTCOMES[action]);
  }
  return [
    ...(call.update === "none" ? leftOver : []).map((name) => `${name} is left over`),
    ...files.filter(({ action }) => action === "missing").map(({ name }) => `${name} is missing`),
  ];
}
