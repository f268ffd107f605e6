import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../support/index.js";
import { cac } from "./random/cac.js";
import { citty } from "./random/citty.js";
import { commander } from "./random/commander.js";
import { EXCEPTIONS } from "./random/exceptions.js";
import { judge } from "./random/judge.js";
import { oclif } from "./random/oclif.js";
import { ours } from "./random/ours.js";
import { parseArgs } from "./random/parse-args.js";
import { yargs } from "./random/yargs.js";

// DIFF_CASES=2000 is the long run.
const CASES = Number(process.env.DIFF_CASES ?? 50);

test.each(Object.entries({ commander, yargs, cac, citty, oclif, parseArgs, ours }))(
  "%s: an edit is breaking when the real parser breaks a line, and only then",
  { timeout: CASES * 2400 },
  async (_, parser) => {
    const counts = { break: 0, safe: 0, unusable: 0, "not compared": 0 };
    for (let seed = 0; seed < CASES; seed++) {
      const { verdict, ...story } = await judge(parser, seed);
      expect(Object.keys(counts), JSON.stringify(story)).toContain(verdict);
      counts[verdict]++;
    }
    expect(Math.min(counts.break, counts.safe)).toBeGreaterThan(CASES / 4);
    expect(Math.max(counts.unusable, counts["not compared"])).toBeLessThan(CASES / 8);
  },
);

test("the manual prints the exceptions", () => {
  const [, table] = /\| Not called breaking \| Such as \|\n.*\n((?:\|.*\n)+)/.exec(
    readFileSync(join(root, "docs/diff.md"), "utf8"),
  );
  expect(table).toBe(EXCEPTIONS.map(({ row }) => `| ${row} |\n`).join(""));
});
