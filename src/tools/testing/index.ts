import { helpOf, type Subject } from "../../sources/read/subject.ts";
import type { Change } from "../diff/change.ts";
import { diffHelp as compare } from "../diff/index.ts";

export { type ReadOptions, readProgram } from "../../sources/read/index.ts";
export { type SnapshotFilesOptions, type SnapshotOptions, snapshot, snapshotFiles } from "./snapshot.ts";
export type { Change };

/**
 * What changed between two versions of a program, with what breaks a command line first.
 *
 * @example
 * diffHelp(await readProgram("old/cli.js"), program).filter(({ level }) => level === "breaking");
 */
export function diffHelp(before: Subject, after: Subject): Change[] {
  return compare(helpOf(before), helpOf(after));
}
