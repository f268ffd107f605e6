// Files are polled. Events are lost when an editor replaces a file, or a build removes its folder and makes it anew.
import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

const POLL_MS = 100;
/** How far, and through how many files, to look for one that was missing. */
const [DEEPEST, MOST_FILES] = [2, 2000];

export interface Watch {
  readonly follow: (path: string) => void;
  /** Resolves once a file has changed since the last call, and is quiet again. After a failure, new code nearby counts too. */
  readonly changed: (hasFailed: boolean) => Promise<void>;
}

const isCode = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

function orElse<Value>(read: () => Value, otherwise: Value): Value {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

const stampOf = (path: string): number => orElse(() => statSync(path).ctimeMs, 0);

function codeIn(folder: string, depth: number): string[] {
  const entries = orElse(() => readdirSync(folder, { withFileTypes: true }), []);
  return entries.slice(0, MOST_FILES).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return isCode(path) ? [path] : [];
    return depth > 0 && !/^\.|^node_modules$/.test(entry.name) ? codeIn(path, depth - 1) : [];
  });
}

export function createWatch(): Watch {
  const files = new Set<string>();
  let readSince = Date.now();
  const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms).unref());

  async function changed(hasFailed: boolean): Promise<void> {
    const nearby = (): string[] =>
      [...new Set(Array.from(files, dirname))].flatMap((folder) => codeIn(folder, DEEPEST));
    const state = (): string =>
      [...files, ...(hasFailed ? nearby() : [])].map((path) => path + stampOf(path)).join();
    // Code may have been saved while it was read. A program that writes a file which it also reads must not start a loop.
    const isStale = [...files].some(
      (path) => isCode(path) && stampOf(path) > readSince && stampOf(path) <= Date.now(),
    );
    let known = state();
    while (!isStale && state() === known) await pause(hasFailed ? 3 * POLL_MS : POLL_MS);
    do {
      known = state();
      await pause(POLL_MS / 2);
    } while (state() !== known);
    readSince = Date.now();
  }

  return { follow: (path) => void files.add(path), changed };
}
