// Real pagers in a real pseudo-terminal, which tmux provides and can type into.

import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { scratch } from "../../support/index.js";
import { findInstalled, isInstalled } from "../../support/installed.js";

const MAIN = `import { printHelp } from "helpwright";
  const header = Array.from({ length: 60 }, (_, index) => "line-" + index + ".");
  await printHelp({ header }, { pager: true, env: JSON.parse(process.argv[2]) });
  console.log("went on");`;

function open(env, pagers = ["less", "more"]) {
  const folder = scratch({ "main.js": MAIN });
  for (const pager of pagers) symlinkSync(findInstalled(pager), join(folder, pager));
  const tmux = (...args) =>
    execFileSync("tmux", ["-S", join(folder, "socket"), "-f", "/dev/null", ...args], {
      cwd: folder,
      encoding: "utf8",
    });
  const program = `PATH=${folder} ${process.execPath} main.js '${JSON.stringify(env)}'`;
  tmux(
    "new-session",
    "-d",
    "-x",
    "60",
    "-y",
    "15",
    "sh",
    "-c",
    `trap : INT; unset LESS MORE PAGER; ${program}; echo "exit $? $(stty -a | grep -o ' -*icanon')"; sleep 60`,
  );
  onTestFinished(() => void tmux("kill-server"));
  const screen = () => tmux("capture-pane", "-p");
  return {
    screen,
    type: (key) => tmux("send-keys", key),
    shows: (pattern) => expect.poll(screen, { timeout: 20_000 }).toMatch(pattern),
  };
}

const ENDED = /went on\nq*exit 0 +icanon/;

describe.skipIf(!["tmux", "less", "more"].every(isInstalled))("in a terminal", () => {
  test.each([
    ["less, by default", {}, undefined, /line-6\.\n+:\s*$/],
    ["more, from PAGER", { PAGER: "more" }, undefined, /--More--/],
    ["more, where there is no less", {}, ["more"], /--More--/],
  ])("%s pages, and q leaves it", async (_, env, pagers, prompt) => {
    const { screen, type, shows } = open(env, pagers);
    await shows(prompt);
    expect(screen()).toMatch(/^line-0\./);
    type("Space");
    await shows(/line-12\./);
    type("q");
    await shows(ENDED);
    expect(screen()).not.toContain("line-59.");
  });

  test.each([{}, { PAGER: "less; true" }])(
    "Ctrl-C in less (%j) leaves it running, and the terminal whole afterwards",
    async (env) => {
      const { screen, type, shows } = open(env);
      await shows(/line-6\./);
      type("C-c");
      // A key that arrives with the signal is dropped, so it is typed until it tells.
      await expect.poll(() => type("G") + screen(), { timeout: 20_000 }).toContain("line-59.");
      expect(screen()).not.toContain("went on");
      type("q");
      await shows(ENDED);
    },
  );

  test.each(["more", "less -K"])("after Ctrl-C in %s, the help is not printed again", async (PAGER) => {
    const { screen, type, shows } = open({ PAGER });
    await shows(/line-6\./);
    type("C-c");
    // Some versions of more ignore the signal.
    await expect
      .poll(() => (PAGER === "more" ? type("q") : "") + screen(), { timeout: 20_000 })
      .toMatch(ENDED);
    expect(screen()).not.toContain("line-59.");
  });

  test.each(["more --bogus", ""])("with PAGER=%j the help is printed", async (PAGER) => {
    await open({ PAGER }).shows(/line-59\.\n.*went on\nexit 0/s);
  });
});
