// Reads how a script is meant to be started, from its `#!` line or from the shim that a package manager made
// for it.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import readCmdShim from "read-cmd-shim";
import { realPath } from "../paths.ts";

export interface Script {
  readonly file: string;
  /**
   * Node's flags on the `#!` line, such as `--no-warnings` in `#!/usr/bin/env -S DEBUG=1 node --no-warnings`.
   */
  readonly flags: readonly string[];
  /** The environment variables that the `#!` line sets before `node`. */
  readonly env: Readonly<Record<string, string>>;
}

const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const OTHER_INTERPRETER = /(?:^|\/)(?:(?:ba|z|da|k)?sh|python[\d.]*|perl|ruby|pwsh)$/;

/**
 * The file that a shim starts, or `undefined` if `path` is not a shim. A shim is the small shell script that
 * pnpm, and npm on Windows, put in `.bin` in place of a link.
 */
function shimTarget(path: string): string | undefined {
  try {
    return resolve(dirname(path), readCmdShim.sync(path).replaceAll("\\", "/"));
  } catch {
    return undefined;
  }
}

/**
 * Returns `undefined` if the file is for another interpreter than Node, as a shell script or a `.cmd` file
 * is.
 */
function readNodeScript(path: string): Script | undefined {
  const [, shebang = ""] = /^#!(.*)/.exec(readFileSync(path, "latin1")) ?? [];
  const words = Array.from(shebang.match(WORD) ?? [], (word) => word.replace(/(["'])(.*?)\1/g, "$2"));
  if (/\.(?:cmd|bat|ps1)$/i.test(path) || words.some((word) => OTHER_INTERPRETER.test(word)))
    return undefined;
  const node = words.findIndex((word) => /(?:^|\/)node(?:js)?$/.test(word));
  const variables = words.slice(0, Math.max(0, node)).map((word) => /^(\w+)=(.*)/.exec(word)?.slice(1));
  return {
    file: path,
    flags: node < 0 ? [] : words.slice(node + 1).filter((word) => word !== "--"),
    env: Object.fromEntries(variables.filter((pair) => pair !== undefined)),
  };
}

/** The Node.js script that a shim starts, or `undefined` if `path` is no shim for one. */
export function readThroughShim(path: string): Script | undefined {
  const target = shimTarget(path);
  return target ? readNodeScript(realPath(target)) : undefined;
}

/**
 * The Node.js script at `path`, or the one that a shim at `path` starts. Links in `path` must already be
 * resolved.
 */
export function readScript(path: string): Script {
  const script = readNodeScript(path) ?? readThroughShim(path);
  if (script) return script;
  throw new Error(
    "it is not a Node.js script. Give the JavaScript file that it starts, or add --run to read what it prints for --help.",
  );
}
