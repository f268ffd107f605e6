import { basename, extname } from "node:path";
import { afterAll } from "vitest";
import { withPlainDefaults } from "../../../sources/adapters/plain-defaults.ts";
import { helpOf, type Subject } from "../../../sources/read/subject.ts";
import { type SnapshotFilesOptions, snapshotFiles } from "../index.ts";
import { type Masks, maskHelp } from "../mask.ts";
import { describeDifferences } from "./differences.ts";
import { claimFolder, discardUnclaimed, HELP_SUFFIX } from "./folders.ts";
import { keepInterface } from "./interface.ts";
import { planFiles } from "./plan.ts";
import { addMatcher } from "./runner.ts";
import { carryOut, readStored } from "./store.ts";

/** What to take snapshots of, and where to keep them. */
export interface MatcherOptions extends SnapshotFilesOptions {
  /** Relative to the test file. The default is `__help__/<test file>/<test name>`. */
  readonly dir?: string | undefined;
}

/** What to mask in a stored interface, and where to keep it. */
export interface InterfaceOptions extends Masks, Pick<MatcherOptions, "dir"> {}

// The matchers are declared on chai's `Assertion`, which vitest's own interfaces extend. Those have different type
// parameters in each version of vitest.
declare global {
  namespace Chai {
    interface Assertion {
      /**
       * Compares the page of each command with a file of its own. `vitest -u` updates the files.
       *
       * @example
       * expect(await readProgram("cli.js")).toMatchHelpSnapshots({ width: [40, 80] });
       */
      toMatchHelpSnapshots(options?: MatcherOptions): void;
      /**
       * Fails if a command line that the stored version accepted would break. A local run stores additions,
       * and `vitest -u` accepts breaks.
       *
       * @example
       * expect(await readProgram("cli.js")).toKeepInterface();
       */
      toKeepInterface(options?: InterfaceOptions): void;
    }
  }
}

addMatcher("toMatchHelpSnapshots", (call, subject: Subject, options: MatcherOptions = {}) => {
  const marked = (name: string): string => basename(name, extname(name)) + HELP_SUFFIX + extname(name);
  const files = new Map(Array.from(snapshotFiles(subject, options), ([name, text]) => [marked(name), text]));
  const extension = extname([...files.keys()][0] ?? "");
  const folder = claimFolder(call, options.dir, extension, JSON.stringify([...files]));
  const plan = planFiles(readStored(folder, extension), files, call.update);
  const problems = [...carryOut(call, folder, plan), ...describeDifferences(plan.files, call.diff)];
  return problems.length > 0
    ? [`Help snapshots in ${folder} are out of date. Run vitest -u to update them.`, ...problems].join("\n\n")
    : undefined;
});

addMatcher("toKeepInterface", (call, subject: Subject, options: InterfaceOptions = {}) =>
  keepInterface(call, maskHelp(withPlainDefaults(helpOf(subject)), options), options.dir),
);

try {
  afterAll(() => discardUnclaimed());
} catch {
  // `afterAll` throws if this file is imported inside a running test. The matchers still work, but unused folders are
  // not found.
}
