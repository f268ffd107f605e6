// Holds each parser's table of features to the installed parser, and to what the adapter really does.

import { diffHelp } from "helpwright/testing";
import { describe, expect, test } from "vitest";
import { cac } from "../../support/features/cac.js";
import { citty } from "../../support/features/citty.js";
import { commander } from "../../support/features/commander.js";
import { oclif } from "../../support/features/oclif.js";
import { parseArgs } from "../../support/features/parse-args.js";
import { rowsOf } from "../../support/features/table.js";
import { yargs } from "../../support/features/yargs.js";

const notComparedIn = (before, after) =>
  diffHelp(before, after).filter(({ message }) => message.includes("not compared"));

describe.each(Object.entries({ commander, yargs, cac, citty, oclif, parseArgs }))("%s", (_, table) => {
  const { sections, helpOf, ignoredIn } = table;
  const withUse = (status) =>
    rowsOf(table)
      .filter((row) => row.status === status && row.use)
      .map((row) => [row.names.join(", "), row]);

  test.each(Object.entries(sections))("the table has each feature of %s, once", (_, { installed, rows }) => {
    expect(rows.flatMap(({ names }) => names).sort()).toEqual([...new Set(installed())].sort());
  });

  test.each(withUse("read"))("%s is read", async (_, { use, without }) => {
    const [before, after] = [await helpOf(without), await helpOf(use)];
    expect(after).not.toEqual(before);
    // An edit that the diff can only call "not compared" has not been read.
    const changes = diffHelp(before, after);
    if (changes.length > 0) expect(changes).not.toEqual(notComparedIn(before, after));
  });

  for (const [title, { use, without }] of withUse("not compared")) {
    test(`${title} is not compared, and the diff says so`, async () => {
      const [before, after] = [await helpOf(without), await helpOf(use)];
      expect(notComparedIn(before, after)).not.toEqual([]);
      expect(notComparedIn(after, before)).not.toEqual([]);
      expect(diffHelp(after, await helpOf(use))).toEqual([]);
    });
  }

  for (const [, { names, use, warning }] of withUse("ignored")) {
    test.each(names)("%s has no effect, and lint says so", async (name) => {
      expect(await ignoredIn(() => {})).toEqual([]);
      expect(await ignoredIn((sample) => use(sample, name))).toEqual([
        expect.stringMatching(`^${warning ?? name}.* has no effect`),
      ]);
    });
  }
});
