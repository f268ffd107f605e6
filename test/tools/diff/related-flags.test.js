// A default can make a flag count as given, so that a rule between two flags comes to apply or ceases to. Random
// programs seldom have both on one pair of flags. So here every such pair is made, and run through the real parser.

import { Flags, Parser } from "@oclif/core";
import { Command, Option } from "commander";
import { fromCommander } from "helpwright/commander";
import { fromOclif } from "helpwright/oclif";
import { diffHelp } from "helpwright/testing";
import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import createYargs from "yargs";
import { isNotCompared } from "../../../src/tools/diff/findings.ts";
import { configOf } from "../../sources/adapters/oclif/program.js";

const LINES = [[], ["--ash"], ["--bat"], ["--ash", "--bat"]];
/** A switch that is off by default has the same value as one with no default, so only a rule can tell them apart. */
const SWITCHES = {
  plain: {},
  defaulted: { default: false },
  required: { required: true },
  "required and defaulted": { required: true, default: false },
};

const yargs = {
  rules: {
    none: {},
    conflicts: { conflicts: "bat" },
    implies: { implies: "bat" },
    "implies no": { implies: "--no-bat" },
  },
  async load(rule, ash, bat) {
    const define = () =>
      createYargs([])
        .scriptName("t")
        .exitProcess(false)
        .fail(false)
        .option("ash", { type: "boolean", ...ash, ...rule })
        .option("bat", { type: "boolean", ...bat });
    return { help: await fromYargs(define()), parse: (line) => define().help(false).parseSync(line) };
  },
};

const relationship = (type) => ({ relationships: [{ type, flags: ["bat"] }] });
const oclif = {
  rules: {
    none: {},
    dependsOn: { dependsOn: ["bat"] },
    exclusive: { exclusive: ["bat"] },
    exactlyOne: { exactlyOne: ["ash", "bat"] },
    atLeastOne: { atLeastOne: ["ash", "bat"] },
    combinable: { combinable: [] },
    "all of": relationship("all"),
    "some of": relationship("some"),
    "none of": relationship("none"),
  },
  async load(rule, ash, bat) {
    const flags = { ash: Flags.boolean({ ...ash, ...rule }), bat: Flags.boolean(bat) };
    const help = await fromOclif(await configOf({ fire: { flags } }));
    return { help, parse: (line) => Parser.parse(line, { flags }) };
  },
};

const commander = {
  rules: { none: [], conflicts: ["bat"] },
  load(conflicts, ash, bat) {
    const option = (flag, { required = false, default: value }) =>
      new Option(flag).makeOptionMandatory(required).default(value);
    const define = () =>
      new Command("t")
        .exitOverride()
        .configureOutput({ writeErr() {} })
        .addOption(option("--ash", ash).conflicts(conflicts))
        .addOption(option("--bat", bat));
    return { help: fromCommander(define()), parse: (line) => define().parse(line, { from: "user" }) };
  },
};

async function isAccepted(line, { parse }) {
  try {
    await parse(line);
    return true;
  } catch {
    return false;
  }
}

/** Every program of a rule and two switches, with the lines that it accepts. */
async function programsOf({ rules, load }) {
  const switches = Object.keys(SWITCHES);
  const choices = Object.keys(rules).flatMap((rule) =>
    switches.flatMap((ash) => switches.map((bat) => [rule, ash, bat])),
  );
  const programs = [];
  for (const [rule, ash, bat] of choices) {
    const program = await load(rules[rule], SWITCHES[ash], SWITCHES[bat]);
    const accepted = [];
    for (const line of LINES) if (await isAccepted(line, program)) accepted.push(line);
    programs.push({ help: program.help, choice: [rule, ash, bat], accepted });
  }
  return programs;
}

const isOneEditApart = (before, after) =>
  before.choice.filter((each, index) => each !== after.choice[index]).length === 1;

/** Whether some flag is on no line that works, or is on all of them though it is not required itself. */
function forcesOrBarsAFlag({ accepted, choice: [, ash, bat] }) {
  return Object.entries({ "--ash": ash, "--bat": bat }).some(([flag, settings]) => {
    const count = accepted.filter((line) => line.includes(flag)).length;
    return count === 0 || (count === accepted.length && settings !== "required");
  });
}

function faultIn(before, after) {
  const broken = before.accepted.find((line) => !after.accepted.includes(line));
  const changes = diffHelp(before.help, after.help);
  const alarm = changes.find(({ level }) => level === "breaking");
  if (broken && !alarm && !changes.some(isNotCompared)) return `silent on [${broken}]`;
  // Each rule is compared by itself, so an alarm may be about what already followed from the old rules together.
  const keepsRule = before.choice[0] === after.choice[0];
  const isFalse = alarm && !broken && keepsRule && !forcesOrBarsAFlag(before);
  return isFalse ? `false alarm: ${alarm.message}` : undefined;
}

test.each(Object.entries({ yargs, oclif, commander }))(
  "%s: an edit to one of two related switches, or to their rule, is judged as the parser judges it",
  async (_, parser) => {
    const programs = await programsOf(parser);
    const faults = programs.flatMap((before) =>
      programs
        .filter((after) => isOneEditApart(before, after) && faultIn(before, after))
        .map((after) => `${before.choice} to ${after.choice}: ${faultIn(before, after)}`),
    );
    expect(faults).toEqual([]);
    expect(new Set(programs.map(({ accepted }) => accepted.length))).toEqual(new Set([0, 1, 2, 3, 4]));
  },
);
