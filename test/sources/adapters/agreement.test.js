import fc from "fast-check";
import { renderHelp } from "helpwright";
import * as commanderAdapter from "helpwright/commander";
import * as yargsAdapter from "helpwright/yargs";
import { expect, test } from "vitest";
import { check } from "../../support/arbitraries.js";
import { defineCommander, defineYargs, programs } from "../../support/random-programs.js";

const pathsOf = (spec) => [[], ...spec.commands.map(({ name }) => [name])];
const namesIn = (text) => new Set(text.match(/(?<![\w-])--?[a-z]+\d?\b|About \w+|\b\w+(?:arg\d|last)\b/g));

function expectAgreement({ tree, live, stock }, hidden) {
  expect(live).toBe(tree);
  expect([...namesIn(stock)].filter((name) => !namesIn(live).has(name))).toEqual([]);
  expect(hidden.filter((name) => namesIn(live).has(name) && !namesIn(stock).has(name))).toEqual([]);
}

const hiddenIn = (spec) => [
  ...[spec, ...spec.commands].flatMap(({ options }) =>
    options
      .filter(({ hidden }) => hidden)
      .flatMap(({ key, description }) => [`-${key}`, `--${key}`, description]),
  ),
  ...spec.commands.filter(({ hidden }) => hidden).map(({ name }) => `About ${name}`),
];

/** A parser's list of commands shows their arguments, which we leave to their own pages. */
const withoutListedArguments = (text, path) =>
  path.length > 0 ? text : text.replace(/sub(?:arg\d|last)/g, "");

const settings = fc.record(
  { sortOptions: fc.boolean(), sortSubcommands: fc.boolean(), showGlobalOptions: fc.boolean() },
  { requiredKeys: [] },
);

test.each(["commander7", "commander", "commander15"])(
  "%s: the reader's tree, the live help and the stock help agree",
  async (name) => {
    const commander = await import(name).then((module) => (module.Command ? module : module.default));
    check(
      fc.property(programs, settings, (spec, configuration) => {
        const define = () => {
          const program = defineCommander(commander, spec);
          for (const each of [program, ...program.commands])
            each.configureHelp({ ...configuration, helpWidth: 500 });
          return program;
        };
        const help = commanderAdapter.fromCommander(define());
        for (const path of pathsOf(spec)) {
          const at = (program) =>
            (program.commands.find((each) => each.name() === path[0]) ?? program).helpInformation();
          const above =
            path.length > 0 && configuration.showGlobalOptions === false
              ? spec.options.map(({ description }) => description)
              : [];
          expectAgreement(
            {
              tree: `${renderHelp(help, { path, width: 500 })}\n`,
              live: at(commanderAdapter.withHelp(define())),
              stock: withoutListedArguments(at(define()), path),
            },
            [...hiddenIn(spec), ...above],
          );
        }
      }),
      80,
    );
  },
);

/** What a builder may do to the options that it inherits. */
const edits = fc.array(fc.constantFrom("demandOption", "hide", "describe", "local"), { maxLength: 3 });

test.each(["yargs170", "yargs17", "yargs"])(
  "%s: the reader's tree, the live help and the stock help agree",
  async (name) => {
    const { default: yargs } = await import(name);
    await check(
      fc.asyncProperty(programs, edits, async (spec, changes) => {
        const keys = spec.options.filter(({ required }) => !required).map(({ key }) => key);
        const edit = (parser) => {
          for (const [index, change] of changes.slice(0, keys.length).entries())
            if (change !== "local")
              parser[change](keys[index], ...(change === "describe" ? ["About more"] : []));
          return parser.command(["deep", "d"], "About deep");
        };
        const define = () => {
          const parser = defineYargs(yargs, spec)
            .version("1")
            .command("edit", "About edit", (own) => edit(own.version(false)));
          return parser.global(
            keys.filter((_, index) => changes[index] === "local"),
            false,
          );
        };
        const shown = (parser, path) =>
          new Promise((resolve) => parser.parse([...path, "--help"], (_, __, text) => resolve(text)));
        const help = await yargsAdapter.fromYargs(define());
        for (const path of [...pathsOf(spec), ["edit"], ["edit", "deep"]]) {
          const unlisted =
            path[0] === "edit"
              ? [
                  "--version",
                  ...keys
                    .filter((_, index) => ["hide", "local"].includes(changes[index]))
                    .map((key) => `--${key}`),
                ]
              : [];
          expectAgreement(
            {
              tree: renderHelp(help, { path, width: Infinity }),
              live: await shown(yargsAdapter.withHelp(define()), path),
              stock: withoutListedArguments(await shown(define(), path), path),
            },
            [...hiddenIn(spec), ...unlisted],
          );
        }
      }),
      40,
    );
  },
);
