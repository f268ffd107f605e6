// Tests run on the source, but a child process needs `dist`. It is built when a test first asks for it.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./root.js";

const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const withContents = (folder) => [
  folder,
  ...readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
];

/** The build writes the first of these files as it starts, and the second as it ends. */
function isCurrent() {
  const [started, finished] = ["dist/cjs/package.json", "dist/help.schema.json"].map(changedAt);
  const inputs = [
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    ...["src", "scripts"].flatMap(withContents),
  ];
  return finished > 0 && inputs.every((path) => changedAt(path) < started);
}

/** Named as this file loads, since `cli` may ask for a build while it has replaced the environment. */
const lock = join(tmpdir(), `helpwright-build-${process.env.TEST_RUN_ID}`);

/** Only one worker of a run can make the lock's folder, and the others wait until it is gone. */
function oneWorkerAtATime(work) {
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    }
  }
  try {
    work();
  } finally {
    rmSync(lock, { recursive: true });
  }
}

let isBuilt = false;

export function ensureBuilt() {
  if (isBuilt) return;
  oneWorkerAtATime(() => isCurrent() || execFileSync(process.execPath, ["scripts/build.js"], { cwd: root }));
  isBuilt = true;
}

/** The path of a file in a current `dist`. vitest.config.js puts this in place of the source's `builtFile`. */
export function builtFile(name = "") {
  ensureBuilt();
  return join(root, "dist", name);
}
