import * as commander from "commander";
import fc from "fast-check";
import { renderHelp } from "helpwright";
import { fromCommander } from "helpwright/commander";
import * as ours from "helpwright/parser";
import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";
import { check } from "../../support/arbitraries.js";
import { defineCommander, defineOurs, defineYargs, programs } from "../../support/random-programs.js";
import { isRequired, readPage, typeLine } from "../../support/typist.js";

/** The command that ran and its values, or nothing if the parser refused. */
function outcome(run) {
  let result;
  try {
    run((...ran) => {
      result = ran;
    });
  } catch {
    return undefined;
  }
  return result;
}

const PARSERS = {
  commander: {
    read: (spec) => fromCommander(defineCommander(commander, spec)),
    run: (spec, words) =>
      outcome((ran) => defineCommander(commander, spec, ran).parse(words, { from: "user" })),
  },
  yargs: {
    read: (spec) => fromYargs(defineYargs(yargs, spec)),
    run: (spec, words) => outcome((ran) => defineYargs(yargs, spec, ran).fail(false).parse(words)),
  },
  ours: {
    read: (spec) => defineOurs(ours, spec).help(),
    run: (spec, words) => defineOurs(ours, spec).parse(words).value,
  },
};

/** Types a usage line in full, and checks that the parser runs the right command with the typed values. */
function expectAccepted(units, { text, rows }, parse, choose) {
  const { words, expected, command } = typeLine(units, rows, choose);
  const story = `${text}\n\n$ t ${words.join(" ")}`;
  const [ran, values] = parse(words) ?? expect.fail(`Refused:\n${story}`);
  if (command) expect(ran, story).toBe(command);
  for (const [key, typed] of Object.entries(expected)) expect([values[key]].flat(), story).toEqual(typed);
}

/** Types a usage line without each required part in turn, and checks that the parser refuses every time. */
function expectRequiredNeeded(units, { text, rows, lines }, parse, choose) {
  for (const unit of units.filter(
    (each) => isRequired(each) && !(each === "<command>" && lines.length > 1),
  )) {
    const { words } = typeLine(units, rows, choose, unit);
    expect(parse(words), `${text}\n\n$ t ${words.join(" ")}`).toBeUndefined();
  }
}

function expectTruePage(text, parse, choose) {
  const page = { text, ...readPage(text) };
  for (const units of page.lines) {
    for (let turn = 0; turn < 3; turn++) expectAccepted(units, page, parse, choose);
    expectRequiredNeeded(units, page, parse, choose);
  }
}

test.each(Object.keys(PARSERS))(
  "what a page says can be typed, %s accepts; what it requires, it needs",
  async (name) => {
    const { read, run } = PARSERS[name];
    await check(
      fc.asyncProperty(programs, fc.gen(), async (spec, generate) => {
        const choose = (count) => generate(fc.nat, count - 1);
        const help = await read(spec);
        for (const path of [[], ...spec.commands.map((command) => [command.name])]) {
          const text = renderHelp(help, { path, width: Infinity });
          expectTruePage(text, (words) => run(spec, words), choose);
          const { lines } = readPage(text);
          const runsAlone = lines.length > 1 || lines[0].includes("[command]");
          if (path.length === 0 && spec.mode !== "none")
            expect(runsAlone, text).toBe(spec.mode !== "required");
        }
      }),
      120,
    );
  },
);
