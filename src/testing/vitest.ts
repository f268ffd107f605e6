import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { expect } from "vitest";
import { createNamer } from "../formats/document/site.ts";
import type { Help } from "../index.ts";
import { type SnapshotFilesOptions, snapshotFiles } from "./index.ts";

/** What to take snapshots of, and where to keep them. */
export interface MatcherOptions extends SnapshotFilesOptions {
  /** Relative to the test file. The default is `__help__/<test file>/<test name>`. */
  readonly dir?: string | undefined;
}

declare module "vitest" {
  interface Matchers<T> {
    /** Compares each command of a `Help` value with a file of its own. `vitest -u` updates the files. */
    toMatchHelpSnapshots(options?: MatcherOptions): T extends unknown ? void : never;
  }
}

type Update = "all" | "new" | "none";

/** Only files with this in their name are ever deleted. */
const MARK = ".help";
const marked = (name: string): string => basename(name, extname(name)) + MARK + extname(name);

/** A checkout or an editor may have added a byte-order mark or changed the line ends. */
const readStored = (path: string): string =>
  readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");

interface Comparison {
  readonly problems: string[];
  actual: string;
  expected: string;
}

function compare(folder: string, files: ReadonlyMap<string, string>, update: Update): Comparison {
  const result: Comparison = { problems: [], actual: "", expected: "" };
  for (const [name, text] of files) {
    const path = join(folder, name);
    const stored = existsSync(path) ? readStored(path) : undefined;
    if (stored === text) continue;
    if (update === "all" || (update === "new" && stored === undefined)) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, text);
      continue;
    }
    result.problems.push(`${name} ${stored === undefined ? "is missing" : "differs"}`);
    result.actual += `=== ${name} ===\n${text}`;
    result.expected += `=== ${name} ===\n${stored ?? ""}`;
  }
  const suffix = MARK + extname([...files.keys()][0] ?? "");
  const leftOver = (existsSync(folder) ? readdirSync(folder) : []).filter(
    (name) => name.endsWith(suffix) && !files.has(name),
  );
  for (const name of leftOver) {
    if (update === "all") rmSync(join(folder, name));
    else if (update === "none") result.problems.push(`${name} is left over`);
    else console.warn(`${join(folder, name)} is left over. Run vitest -u to remove it.`);
  }
  return result;
}

expect.extend({
  toMatchHelpSnapshots(help: Help, options: MatcherOptions = {}) {
    if (this.isNot) throw new Error("toMatchHelpSnapshots cannot be used with .not");
    const { testPath = "", currentTestName = "" } = this;
    // vitest has no public way to tell a matcher about -u and CI.
    const update = (this.snapshotState as unknown as { _updateSnapshot?: Update } | undefined)
      ?._updateSnapshot;
    if (!update)
      throw new Error("toMatchHelpSnapshots supports vitest 4 and 5, and must be called inside a test.");
    const folder = resolve(
      dirname(testPath),
      options.dir ?? join("__help__", basename(testPath), createNamer()(currentTestName)),
    );
    const files = new Map(Array.from(snapshotFiles(help, options), ([name, text]) => [marked(name), text]));
    const { problems, actual, expected } = compare(folder, files, update);
    const message = (): string =>
      `Help snapshots in ${folder} are out of date: ${problems.join(", ")}. Run vitest -u to update them.`;
    return { pass: problems.length === 0, message, ...(actual && { actual, expected }) };
  },
});
