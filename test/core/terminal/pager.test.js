// Real pagers in a real pseudo-terminal.

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../../support/index.js";
import { findInstalled, isInstalled } from "../../support/installed.js";
import { openTerminal } from "../../support/tmux.js";

const MAIN = `import { printHelp } from "helpwright";
  const header = Array.from({ length: 60 }, (_, index) => "line-" + index + ".");
  await printHelp({ header }, { pager: true, env: JSON.parse(process.argv[2]) });
  console.log("went on");`;

function open(env, pagers = ["less", "more"]) {
  const folder = scratch({ "main.js": MAIN });
  for (const pager of pagers) symlinkSync(findInstalled(pager), join(folder, pager));
  const program = `PATH="${folder}" "${process.execPath}" main.js '${JSON.stringify(env)}'`;
  const { screen, press } = openTerminal(
    `trap : INT; unset LESS MORE PAGER; ${program}; echo "exit $? $(stty -a | grep -o ' -*icanon')"; sleep 60`,
    { cwd: folder, columns: 60, rows: 15 },
  );
  return { screen, press, shows: (pattern) => expect.poll(screen, { timeout: 20_000 }).toMatch(pattern) };
}

const ENDED = /went on\nq*exit 0 +icanon/;

describe.skipIf(!["tmux", "less", "more"].every(isInstalled))("in a terminal", () => {
  test.each([
    ["less, by default", {}, undefined, /line-6\.\n+:\s*$/],
    ["more, from PAGER", { PAGER: "more" }, undefined, /--More--/],
    ["more, where there is no less", {}, ["more"], /--More--/],
  ])("%s pages, and q leaves it", async (_, env, pagers, prompt) => {
    const { screen, press, shows } = open(env, pagers);
    await shows(prompt);
    expect(screen()).toMatch(/^line-0\./);
    press("Space");
    await shows(/line-12\./);
    press("q");
    await shows(ENDED);
    expect(screen()).not.toContain("line-59.");
  });

  test.each([{}, { PAGER: "less; true" }])(
    "Ctrl-C in less (%j) leaves it running, and the terminal whole afterwards",
    async (env) => {
      const { screen, press, shows } = open(env);
      await shows(/line-6\./);
      press("C-c");
      // A key that arrives with the signal is dropped, so it is typed until it tells.
      await expect.poll(() => press("G") + screen(), { timeout: 20_000 }).toContain("line-59.");
      expect(screen()).not.toContain("went on");
      press("q");
      await shows(ENDED);
    },
  );

  test.each(["more", "less -K"])("after Ctrl-C in %s, the help is not printed again", async (PAGER) => {
    const { screen, press, shows } = open({ PAGER });
    await shows(/line-6\./);
    press("C-c");
    // Some versions of more ignore the signal.
    await expect
      .poll(() => (PAGER === "more" ? press("q") : "") + screen(), { timeout: 20_000 })
      .toMatch(ENDED);
    expect(screen()).not.toContain("line-59.");
  });

  test.each(["more --bogus", ""])("with PAGER=%j the help is printed", async (PAGER) => {
    await open({ PAGER }).shows(/line-59\.\n.*went on\nexit 0/s);
  });
});
