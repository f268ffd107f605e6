import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { builtFile, ensureBuilt } from "./built-file.js";
import { root } from "./root.js";
import { BASIC_ENVIRONMENT, removeFolder } from "./system.js";

export { root };

/** It is frozen at every depth, since test files share it. */
export const fixture = (name) =>
  JSON.parse(readFileSync(join(root, "fixtures", `${name}.json`), "utf8"), (_, value) =>
    Object.freeze(value),
  );
export const notes = fixture("notes");
export const ferry = fixture("ferry");

/** A page as it is written in a test: without the first line break and the test's own indentation. */
export function page([text], ...rest) {
  if (rest.length > 0) throw new Error("A page is written out in full");
  const lines = text.split("\n").slice(1, -1);
  const margin = text.length - text.lastIndexOf("\n") + 1;
  return lines.map((line) => line.slice(margin)).join("\n");
}

/** The path of every page in a tree, with its value. */
export function pagesOf(help, path = []) {
  const visible = (help.commands ?? []).filter(({ hidden }) => !hidden);
  return [{ help, path }, ...visible.flatMap((command) => pagesOf(command, [...path, command.name]))];
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder for this test alone. It is inside the project, so that its files can import the package by name. */
export function scratch(files = {}) {
  ensureBuilt();
  mkdirSync(join(root, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, ".scratch", "t"));
  onTestFinished(() => removeFolder(folder));
  return writeFiles(folder, files);
}

/** A child process that knows nothing of the terminal, or of CI, unless `env` says so. */
export function node(args, { env, ...options } = {}) {
  ensureBuilt();
  return spawnSync(process.execPath, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    cwd: root,
    env: { ...BASIC_ENVIRONMENT, ...env },
    ...options,
  });
}

export const script = (code, args = [], options = {}) =>
  node(["--input-type=module", "-e", code, "--", ...args], options);
/** The built command, in a process of its own. */
export const builtCli = (args, options) => node([builtFile("esm/cli.js"), ...args], options);

export function tsc(files, cwd = root, more = []) {
  const options = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "--types",
    "node",
    ...more,
  ];
  return node([join(root, "node_modules/typescript/bin/tsc"), ...options, ...files], { cwd });
}

/** A stream that keeps what is written to it. */
export function collector(facts = {}) {
  const stream = { ...facts, text: "" };
  stream.write = (text, done) => {
    stream.text += text;
    done();
  };
  return stream;
}

export const commandsOf = (count) => ({
  name: "t",
  commands: Array.from({ length: count }, (_, index) => ({ name: `c${index}` })),
});

/** Matches what an adapter records for a setting that it cannot read. */
export const FINGERPRINT = expect.stringMatching(/^[\da-f]{4}$/);
