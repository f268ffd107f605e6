import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { afterAll } from "vitest";
import { drawChanges } from "../../diff/report.ts";
import { type Help, renderBox } from "../../index.ts";
import { bigintAsText, markComplete } from "../../internal.ts";
import { diffHelp, type SnapshotFilesOptions, snapshotFiles } from "../index.ts";
import { type Masks, maskHelp } from "../mask.ts";
import { claimFolder, discard, discardUnclaimed, listFolder, MARK } from "./folders.ts";
import { addMatcher, type Call } from "./runner.ts";

/** What to take snapshots of, and where to keep them. */
export interface MatcherOptions extends SnapshotFilesOptions {
  /** Relative to the test file. The default is `__help__/<test file>/<test name>`. */
  readonly dir?: string | undefined;
}

/** What to mask in a stored interface, and where to keep it. */
export interface InterfaceOptions extends Masks, Pick<MatcherOptions, "dir"> {}

// vitest's own interfaces have other type parameters in each version, and all of them extend chai's.
declare global {
  namespace Chai {
    interface Assertion {
      /** Compares each command of a `Help` value with a file of its own. `vitest -u` updates the files. */
      toMatchHelpSnapshots(options?: MatcherOptions): void;
      /** Fails if a command line that the stored version accepted would break. `vitest -u` stores this version. */
      toKeepInterface(options?: InterfaceOptions): void;
    }
  }
}

/** A checkout or an editor may have added a byte-order mark or changed the line ends. */
const readStored = (path: string): string =>
  readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");

/** Brings a folder up to date as far as the run may, and returns what is still wrong. `judge` says that of a changed file. */
function settle(
  call: Call,
  folder: string,
  files: ReadonlyMap<string, string>,
  judge: (stored: string, text: string) => string | undefined,
): string[] {
  const { update, count } = call;
  const suffix = MARK + extname([...files.keys()][0] ?? "");
  const present = listFolder(folder).filter((name) => name.endsWith(suffix));
  const stored = new Map(present.map((name) => [name.toLowerCase(), readStored(join(folder, name))]));
  const wanted = new Set(Array.from(files.keys(), (name) => name.toLowerCase()));
  // These go first: where case is ignored, `Add` is the very file that `add` is written to.
  const leftOver = present.filter((name) =>
    update === "all" ? !files.has(name) : !wanted.has(name.toLowerCase()),
  );
  for (const name of leftOver) discard(call, join(folder, name));
  const problems = update === "none" ? leftOver.map((name) => `${name} is left over`) : [];
  for (const [name, text] of files) {
    const old = stored.get(name.toLowerCase());
    const isCurrent = old === text && (update !== "all" || present.includes(name));
    if (!isCurrent && (update === "all" || (update === "new" && old === undefined))) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, name), text);
      count(old === undefined ? "added" : "updated");
      continue;
    }
    const problem = old === undefined ? "is missing" : !isCurrent && judge(old, text);
    count(problem ? "unmatched" : "matched");
    if (problem) problems.push(`${name} ${problem}`);
  }
  return problems;
}

addMatcher("toMatchHelpSnapshots", (call, help: Help, options: MatcherOptions = {}) => {
  const marked = (name: string): string => basename(name, extname(name)) + MARK + extname(name);
  const files = new Map(Array.from(snapshotFiles(help, options), ([name, text]) => [marked(name), text]));
  const folder = claimFolder(
    call,
    options.dir,
    extname([...files.keys()][0] ?? ""),
    JSON.stringify([...files]),
  );
  const problems = settle(call, folder, files, (stored, text) => `differs\n${call.diff(stored, text)}`);
  return problems.length > 0
    ? [`Help snapshots in ${folder} are out of date. Run vitest -u to update them.`, ...problems].join("\n\n")
    : undefined;
});

addMatcher("toKeepInterface", (call, help: Help, options: InterfaceOptions = {}) => {
  const text = `${JSON.stringify(maskHelp(help, options), bigintAsText, 2)}\n`;
  const folder = claimFolder(call, options.dir, ".json", text);
  const [problem] = settle(call, folder, new Map([[`interface${MARK}.json`, text]]), (stored) => {
    try {
      const breaking = diffHelp(markComplete(JSON.parse(stored)), JSON.parse(text)).filter(
        ({ level }) => level === "breaking",
      );
      return breaking.length > 0
        ? `is broken by this version\n\n${renderBox(drawChanges(breaking, help.name ?? ""))}`
        : undefined;
    } catch (cause) {
      return `cannot be compared: ${(cause as Error).message}`;
    }
  });
  return problem && `In ${folder}, ${problem}\n\nRun vitest -u to accept this version.`;
});

try {
  afterAll(() => discardUnclaimed());
} catch {
  // Imported inside a running test, the matchers work, but no hook can be added.
}
