// Asks a real shell what a script offers, with no terminal. That is far quicker than typing, as terminal.js does.

import { spawnSync } from "node:child_process";
import { completionScript } from "helpwright/completions";
import { expect } from "vitest";

function linesFrom(shell, args, options) {
  const { stdout, stderr } = spawnSync(shell, args, { ...options, encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout.split("\n").filter(Boolean);
}

/** What bash's function replies for a line that ends at the cursor. The program must be named `tool`. */
export function bashOffers(help, line, cwd) {
  const input = `${completionScript(help, "bash")}
    COMP_LINE=$1 COMP_POINT=\${#1}
    _helpwright_tool
    printf '%s\\n' "\${COMPREPLY[@]}"`;
  return linesFrom("bash", ["--norc", "-s", line], { input, cwd });
}

/** What fish offers for a line that ends at the cursor, as the description of each word. */
export function fishDescriptions(help, line) {
  const code = `${completionScript(help, "fish")}\ncomplete -C '${line}'`;
  const rows = linesFrom("fish", ["--no-config", "-c", code]).map((row) => row.split("\t"));
  return Object.fromEntries(rows.map(([word, description = ""]) => [word, description]));
}
