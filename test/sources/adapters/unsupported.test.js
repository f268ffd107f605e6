import { fromCac, withHelp } from "helpwright/cac";
import { fromCommander } from "helpwright/commander";
import { fromOclif } from "helpwright/oclif";
import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";

test.each([
  ["helpwright/cac supports cac 6 and 7", fromCac],
  ["helpwright/cac supports cac 6 and 7", withHelp],
  ["helpwright/commander supports commander 7 to 15", fromCommander],
  ["helpwright/yargs supports yargs 17 and 18", fromYargs],
  ["helpwright/oclif supports oclif 4 and 5", fromOclif],
])("%s, and refuses any other value", async (start, read) => {
  await expect(async () => read({})).rejects.toThrow(
    `${start}, and this is not a program from any of those.`,
  );
});

test("a yargs that lacks one of the internal methods is refused", async () => {
  const parser = yargs([]);
  parser.getInternalMethods().getUsageInstance().freeze = undefined;
  await expect(fromYargs(parser)).rejects.toThrow("supports yargs 17 and 18");
});

const oclifConfig = (version) => ({ _base: `@oclif/core@${version}`, bin: "kiln", pjson: {}, commands: [] });

test.each(["4.0.0", "5.9.0"])("oclif %s is read", async (version) => {
  expect(await fromOclif(oclifConfig(version))).toHaveProperty("name", "kiln");
});

test.each(["3.27.0", "6.0.0"])("oclif %s is refused, and named", async (version) => {
  await expect(fromOclif(oclifConfig(version))).rejects.toThrow(
    `and this program uses @oclif/core ${version}.`,
  );
});
