import { fromCac } from "helpwright/cac";
import { fromCitty } from "helpwright/citty";
import { fromCommander } from "helpwright/commander";
import { fromOclif } from "helpwright/oclif";
import { diffHelp } from "helpwright/testing";
import { fromYargs } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import { programs } from "../../../fixtures/programs/index.js";
import { laterSettings } from "../../../fixtures/programs/later-settings.js";
import { markComplete } from "../../../src/core/internal.ts";
import { cli } from "../../support/cli.js";
import { fixture } from "../../support/index.js";

const READERS = {
  commander: fromCommander,
  yargs: fromYargs,
  oclif: fromOclif,
  cac: fromCac,
  citty: fromCitty,
  parser: (app) => app.help({ builtIn: true }),
};
const stored = (release, name) => fixture(`stored/${release}/${name}/interface.help`);
const toJson = async (help, ...path) =>
  JSON.parse((await cli(["render", "-", ...path, "-f", "json"], { input: JSON.stringify(help) })).stdout);

describe.each(Object.keys(READERS))("%s", async (name) => {
  const help = await READERS[name](await programs[name]());

  test.each(["c47fd1e", "bf0b803", "d6747fb"])(
    "the file that %s wrote does not differ from the program",
    (release) => {
      expect(diffHelp(stored(release, name), help)).toEqual([]);
    },
  );

  test("nor does today's JSON output, which keeps its rules", async () => {
    const json = await toJson(help);
    expect(json.parsing).toEqual(help.parsing);
    expect(diffHelp(json, help)).toEqual([]);
  });
});

describe.each(Object.keys(laterSettings))("%s, with settings that d6747fb did not record", async (name) => {
  const help = await READERS[name.replace("-colons", "")](await laterSettings[name]());
  const alarmsAgainst = (old) => diffHelp(old, help).filter(({ level }) => level !== "wording");

  test("its file raises no alarm", () => {
    expect(alarmsAgainst(markComplete({ ...stored("d6747fb", `${name}-later-settings`) }))).toEqual([]);
  });

  test("nor does today's JSON output", async () => {
    expect(alarmsAgainst(await toJson(help))).toEqual([]);
  });
});

test("a file of d6747fb still shows that an oclif alias has left its topic", async () => {
  const help = await fromOclif(await laterSettings.oclif());
  const withoutAlias = JSON.parse(JSON.stringify(help).replace('"aliases":["all"],', ""));
  expect(diffHelp(stored("d6747fb", "oclif-later-settings"), withoutAlias)).toContainEqual({
    level: "breaking",
    path: ["jar"],
    message: "all no longer runs the command list",
  });
});

test("a command's JSON has its program's revision, so that its settings are compared", async () => {
  const { actual } = await toJson(await fromYargs(laterSettings.yargs()), "add");
  expect(actual).toMatchObject({ revision: 2, minWords: 2, maxWords: 3 });
});

test("a file without rules still shows a break, and knows a rename by an unlisted spelling", async () => {
  const help = await fromOclif(await programs.oclif());
  const add = help.commands.find(({ name }) => name === "add");
  const rename = (option) =>
    option.flags?.[0] === "--shelf"
      ? { ...option, flags: ["--rack"], actual: { flags: ["--rack", "--shelf"] } }
      : option;
  const options = add.options.filter(({ flags }) => flags?.[0] !== "--secret").map(rename);
  const after = {
    ...help,
    commands: help.commands.map((each) => (each === add ? { ...add, options } : each)),
  };
  expect(diffHelp(stored("bf0b803", "oclif"), after).filter(({ level }) => level === "breaking")).toEqual([
    { level: "breaking", path: ["add"], message: "--secret is removed" },
  ]);
});

test("a date that was stored in local form is the same date", () => {
  const since = (value) => ({ options: [{ flags: ["--since"], metavar: "D", default: value }] });
  const local = since("Thu Jan 01 1970 09:00:00 GMT+0900 (Japan Standard Time)");
  expect(diffHelp(local, since(new Date(0)))).toEqual([]);
  expect(diffHelp(local, since(new Date(1000)))).toHaveLength(1);
});

test("a command's JSON holds its global options, its rules and the new fields", async () => {
  const cone = {
    flags: ["--cone"],
    metavar: "N",
    type: "integer",
    min: 0,
    max: 12,
    actual: { required: false },
  };
  const heat = { flags: ["--heat"], global: true };
  const load = { name: "load", unlistedAliases: ["fill"], printed: true, options: [cone] };
  const kiln = { name: "kiln", parsing: [], options: [heat], commands: [load] };
  expect(await toJson(kiln, "load")).toEqual({ ...load, parsing: [], inherited: [heat] });
  expect(await toJson(kiln)).toEqual(kiln);
});
