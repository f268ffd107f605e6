import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { discard, listFolder, MARK } from "./folders.ts";
import type { Plan } from "./plan.ts";
import type { Call } from "./runner.ts";

const OUTCOMES = {
  keep: "matched",
  add: "added",
  update: "updated",
  missing: "unmatched",
  differs: "unmatched",
} as const;

/** Our files of one kind. A checkout or an editor may have added a byte-order mark or changed the line ends. */
export function readStored(folder: string, extension: string): Map<string, string> {
  const read = (name: string): string =>
    readFileSync(join(folder, name), "utf8")
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n");
  const names = listFolder(folder).filter((name) => name.endsWith(MARK + extension));
  return new Map(names.map((name) => [name, read(name)]));
}

/** Carries out a plan, and returns what is still wrong apart from the files that differ. */
export function carryOut(call: Call, folder: string, { steps, leftOver }: Plan): string[] {
  // These go first: where case is ignored, `Add` is the very file that `add` is written to.
  for (const name of leftOver) discard(call, join(folder, name));
  for (const { name, text, action } of steps) {
    if (action === "add" || action === "update") {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    call.count(OUTCOMES[action]);
  }
  return [
    ...(call.update === "none" ? leftOver : []).map((name) => `${name} is left over`),
    ...steps.filter(({ action }) => action === "missing").map(({ name }) => `${name} is missing`),
  ];
}
