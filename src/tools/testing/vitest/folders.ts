import { createHash } from "node:crypto";
import { existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { createNamer } from "../../../outputs/formats/document/site.ts";
import { fullName, type MatcherCall, type Task, testsIn } from "./runner.ts";

/** What stands before the extension of every stored file, as in `kiln.help.txt`. No file without it is ever deleted. */
export const HELP_SUFFIX = ".help";

/** A matcher's call has used a folder for its files of one extension. */
interface Claim {
  readonly test: Task;
  /** Which retry and repeat of the test made the call. A later attempt may store something else. */
  readonly attempt: string;
  readonly content: string;
}

/** What the tests of one file have done so far. */
interface TestFileRecord {
  readonly call: MatcherCall;
  readonly folders: Set<string>;
  readonly claims: Map<string, Claim>;
}

const records = new Map<Task, TestFileRecord>();

const parentFolder = ({ file: { filepath } }: Task): string =>
  join(dirname(filepath), "__help__", basename(filepath));
const shortName = (test: Task): string => createNamer()(fullName(test));
const uniqueName = (test: Task): string =>
  `${shortName(test)}-${createHash("sha256").update(fullName(test)).digest("hex").slice(0, 8)}`;

export const listFolder = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

/**
 * The folder for a test that gives no `dir`. It is named after the test, with a hash added if another test's
 * name would give the same folder. In that case an existing folder without the hash is still used, until `vitest
 * -u` is run.
 */
function defaultFolder({ test, update }: MatcherCall): string {
  const [name, folder] = [fullName(test), shortName(test)];
  const [short, unique] = [join(parentFolder(test), folder), join(parentFolder(test), uniqueName(test))];
  const isShared = testsIn(test.file).some(
    (other) => fullName(other) !== name && shortName(other).toLowerCase() === folder.toLowerCase(),
  );
  return existsSync(unique) || (isShared && (update === "all" || !existsSync(short))) ? unique : short;
}

/**
 * Returns the folder for a call's files, and records the claim. Throws if another call has claimed the same
 * folder and extension for different content, as each would overwrite the other.
 */
export function claimFolder(
  call: MatcherCall,
  dir: string | undefined,
  extension: string,
  content: string,
): string {
  const { test } = call;
  const folder = dir === undefined ? defaultFolder(call) : resolve(dirname(test.file.filepath), dir);
  const record = records.get(test.file) ?? { call, folders: new Set(), claims: new Map() };
  const key = join(folder, extension).toLowerCase();
  const attempt = `${test.result?.retryCount} ${test.result?.repeatCount}`;
  const earlier = record.claims.get(key);
  if (earlier && earlier.content !== content && (earlier.test !== test || earlier.attempt === attempt)) {
    const advice =
      dir === undefined && fullName(earlier.test) !== fullName(test)
        ? "Run vitest -u to give each test its own."
        : "Give each call a dir of its own.";
    throw new Error(`${folder} already holds the snapshots of "${fullName(earlier.test)}". ${advice}`);
  }
  records.set(test.file, record);
  record.claims.set(key, { test, attempt, content });
  record.folders.add(folder);
  return folder;
}

/** Reports a stored file to vitest as obsolete, and with -u deletes it. */
export function discard({ test, update, reportObsolete }: MatcherCall, path: string): void {
  reportObsolete(relative(dirname(test.file.filepath), path));
  if (update === "all") rmSync(path);
}

/** Discards the snapshots in a folder that no test uses. With -u, the folder goes too if nothing else is in it. */
function discardFolder(call: MatcherCall, folder: string): void {
  for (const name of listFolder(folder).filter((each) => /\.help\.\w+$/.test(each)))
    discard(call, join(folder, name));
  if (call.update === "all" && listFolder(folder).length === 0) rmdirSync(folder);
}

/** The folders under a test file's `__help__` folder that none of its tests has claimed in this run. */
function unclaimedFolders({ call, folders }: TestFileRecord): string[] {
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
  for (const [file, record] of records) {
    if (testsIn(file).some(({ mode, result }) => mode !== "todo" && result?.state !== "pass")) continue;
    for (const folder of unclaimedFolders(record)) discardFolder(record.call, folder);
  }
  records.clear();
}
