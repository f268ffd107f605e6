import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { createNamer } from "../../../outputs/formats/document/site.ts";
import { type Call, fullName, type Task, testsIn } from "./runner.ts";

/** Only files with this before their extension are ever deleted. */
export const MARK = ".help";

interface Claim {
  readonly test: Task;
  readonly attempt: string;
  readonly content: string;
}

/** What the tests of one file have done so far. */
interface Ledger {
  readonly call: Call;
  readonly folders: Set<string>;
  readonly claims: Map<string, Claim>;
}

const ledgers = new Map<Task, Ledger>();

const parentFolder = ({ file: { filepath } }: Task): string =>
  join(dirname(filepath), "__help__", basename(filepath));
const shortName = (test: Task): string => createNamer()(fullName(test));
const uniqueName = (test: Task): string =>
  `${shortName(test)}-${createHash("sha256").update(fullName(test)).digest("hex").slice(0, 8)}`;

export const listFolder = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/**
 * A test's folder has its short name, unless another test's would be the same. A folder under the short
 * name is still read then, until -u moves the test to one of its own.
 */
function defaultFolder({ test, update }: Call): string {
  const [name, folder] = [fullName(test), shortName(test)];
  const [short, unique] = [join(parentFolder(test), folder), join(parentFolder(test), uniqueName(test))];
  const isShared = testsIn(test.file).some(
    (other) => fullName(other) !== name && shortName(other).toLowerCase() === folder.toLowerCase(),
  );
  return existsSync(unique) || (isShared && (update === "all" || !existsSync(short))) ? unique : short;
}

/** The folder for a call's files of one kind. No other call may put different ones there. */
export function claimFolder(call: Call, dir: string | undefined, kind: string, content: string): string {
  const { test } = call;
  const folder = dir === undefined ? defaultFolder(call) : resolve(dirname(test.file.filepath), dir);
  const ledger = ledgers.get(test.file) ?? { call, folders: new Set(), claims: new Map() };
  const key = join(folder, kind).toLowerCase();
  const attempt = `${test.result?.retryCount} ${test.result?.repeatCount}`;
  const earlier = ledger.claims.get(key);
  if (earlier && earlier.content !== content && (earlier.test !== test || earlier.attempt === attempt)) {
    const cure =
      dir === undefined && fullName(earlier.test) !== fullName(test)
        ? "Run vitest -u to give each test its own."
        : "Give each call a dir of its own.";
    throw new Error(`${folder} already holds the snapshots of "${fullName(earlier.test)}". ${cure}`);
  }
  ledgers.set(test.file, ledger);
  ledger.claims.set(key, { test, attempt, content });
  ledger.folders.add(folder);
  return folder;
}

/** vitest lists it as obsolete, or with -u as removed. */
export function discard({ test, update, reportObsolete }: Call, path: string): void {
  reportObsolete(relative(dirname(test.file.filepath), path));
  if (update === "all") rmSync(path);
}

/** Discards the snapshots in a folder that no test uses. With -u, the folder goes too if nothing else is in it. */
function discardFolder(call: Call, folder: string): void {
  for (const name of listFolder(folder).filter((each) => /\.help\.\w+$/.test(each)))
    discard(call, join(folder, name));
  if (call.update === "all" && listFolder(folder).length === 0) rmdirSync(folder);
}

/** The folders under a test file's `__help__` folder that none of its tests has claimed in this run. */
function unclaimedFolders({ call, folders }: Ledger): string[] {
  const parent = parentFolder(call.test);
  const claimed = new Set(Array.from(folders, (folder) => folder.toLowerCase()));
  return (existsSync(parent) ? readdirSync(parent, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(parent, name))
    .filter((folder) => !claimed.has(folder.toLowerCase()));
}

/**
 * Discards the snapshots of tests that were renamed or removed. A test file in which a test was skipped or
 * failed is left alone, since that test may own any of the folders, through its `dir`.
 */
export function discardUnclaimed(): void {
  for (const [file, ledger] of ledgers) {
    if (testsIn(file).some(({ mode, result }) => mode !== "todo" && result?.state !== "pass")) continue;
    for (const folder of unclaimedFolders(ledger)) discardFolder(ledger.call, folder);
  }
  ledgers.clear();
}
