// What a script's own text says about how it is started.
import { readFileSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import readCmdShim from "read-cmd-shim";

export interface Script {
  readonly file: string;
  /** Node's flags and the variables that its first line asks for. */
  readonly flags: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const OTHER_INTERPRETER = /(?:^|\/)(?:(?:ba|z|da|k)?sh|python[\d.]*|perl|ruby|pwsh)$/;

/** pnpm, and npm on Windows, put a script in `.bin` where others put a link. */
function shimTarget(path: string): string | undefined {
  try {
    return resolve(dirname(path), readCmdShim.sync(path).replaceAll("\\", "/"));
  } catch {
    return undefined;
  }
}

/** The Node.js script that is at a real path, or that a shim there starts. */
export function readScript(path: string, followsShim: boolean = true): Script {
  const [, shebang = ""] = /^#!(.*)/.exec(readFileSync(path, "latin1")) ?? [];
  const words = Array.from(shebang.match(WORD) ?? [], (word) => word.replace(/(["'])(.*?)\1/g, "$2"));
  if (/\.(?:cmd|ps1)$/i.test(path) || words.some((word) => OTHER_INTERPRETER.test(word))) {
    const target = followsShim && shimTarget(path);
    if (!target)
      throw new Error(
        "it is not a Node.js script. Give the JavaScript file that it starts, or add --run to read what it prints for --help.",
      );
    return readScript(realpathSync(target), false);
  }
  const node = words.findIndex((word) => /(?:^|\/)node(?:js)?$/.test(word));
  const variables = words.slice(0, Math.max(0, node)).map((word) => /^(\w+)=(.*)/.exec(word)?.slice(1));
  return {
    file: path,
    flags: node < 0 ? [] : words.slice(node + 1).filter((word) => word !== "--"),
    env: Object.fromEntries(variables.filter((pair) => pair !== undefined)),
  };
}
