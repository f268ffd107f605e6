import { readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../support/index.js";
import { programs, randomLine, rolls } from "./random-lines.js";
import { isMissing, openShell } from "./terminal.js";

const PROGRAMS = Number(process.env.PROGRAMS ?? 8);
const LINES = 4;
const samples = fc.sample(fc.tuple(programs, fc.array(rolls, { minLength: LINES, maxLength: LINES })), {
  seed: 20_240_607,
  numRuns: PROGRAMS,
});

/** A backslash means the same in all three shells. */
const escaped = (word) => word.replace(/[^\p{L}\p{N}=:.-]/gu, "\\$&");

for (const setup of ["bash", "bash as 3.2", "zsh", "fish"]) {
  test.skipIf(isMissing(setup))(`${setup} offers what the model allows, and runs nothing`, async () => {
    const home = scratch();
    const shell = openShell(setup, home, { cycles: true });
    for (const [help, lines] of samples) {
      await shell.load(help);
      for (const numbers of lines) {
        const { typed, start, allowed } = randomLine(help, numbers);
        const line = `tool ${[...typed.map(escaped), start].join(" ")}`;
        // Two presses more than there are offers: one may only open the menu, and one would reach a stray offer.
        const presses = allowed.length > 1 ? allowed.length + 2 : 1;
        const calls = await shell.run(
          Array.from({ length: presses }, (_, count) => `${line}${"\t".repeat(count + 1)} `),
        );
        const offered = new Set(calls.map((words) => words[typed.length]?.trimEnd() ?? ""));
        // fish's menu joins offers that share a description and steps to only one of them, so fish is asked too.
        if (setup === "fish") {
          const [listed] = await shell.run([`tool (complete -C ${escaped(line)} | string split -f1 \\t)`]);
          for (const word of listed) offered.add(word);
        }
        // A shell may first add what all offers share, and may come back to what was typed.
        const isShared = (word) =>
          word === start || (allowed.length > 1 && allowed.every((each) => each.startsWith(word)));
        const whole = [...offered].filter((word) => allowed.includes(word) || !isShared(word));
        expect(whole.sort(), `${line}\n${JSON.stringify(help)}`).toEqual(allowed.toSorted());
        expect(calls.map((words) => words.slice(0, typed.length))).toEqual(calls.map(() => typed));
      }
    }
    expect(readdirSync(join(home, "work"))).toEqual([]);
  });
}
