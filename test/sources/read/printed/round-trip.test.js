import { Command } from "commander";
import fc from "fast-check";
import { HelpError, renderHelp } from "helpwright";
import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";
import yargs from "yargs";
import { check, textFrom } from "../../../support/arbitraries.js";

const WORDS =
  "a the of file files write configuration output when it is --force -x e.g. N 10 (optional) read-only options, commands path/to/it don't once.".split(
    " ",
  );
const sentence = fc
  .tuple(
    fc.constantFrom("Write", "show", "Use", "Number"),
    fc.array(fc.constantFrom(...WORDS), { maxLength: 30, size: "max" }),
  )
  .map(([first, rest]) => [first, ...rest].join(" "));
const unique = (items, key, maxLength) => fc.uniqueArray(items, { selector: key, maxLength });

const option = fc.record(
  {
    long: fc.constantFrom("out", "dry-run", "color", "level", "ipv6", "a-rather-long-name-for-it", "maxSize"),
    short: fc.boolean(),
    metavar: fc.constantFrom("FILE", "n", "some-name"),
    description: sentence,
    default: fc.constantFrom(8080, "fast", "two words"),
    choices: fc.constant(["fast", "slow", "thorough"]),
  },
  { requiredKeys: ["long", "short"] },
);
const command = fc.record({
  name: fc.constantFrom("add", "ls", "db:migrate", "options", "run-all-of-the-checks"),
  summary: sentence,
});

const program = fc
  .record({
    summary: sentence,
    options: unique(option, ({ long }) => long[0], 6),
    commands: unique(command, ({ name }) => name, 4),
  })
  .map(({ options, ...rest }) => ({
    name: "tool",
    ...rest,
    options: options.map(({ long, short, metavar, description, ...values }) => ({
      flags: short ? [`-${long[0]}`, `--${long}`] : [`--${long}`],
      description,
      ...(metavar && { metavar, ...values }),
    })),
  }));

const spaced = (text = "") => text.replace(/\s+/g, " ");
const facts = ({ options = [], commands = [] }) => ({
  options: options
    .filter(({ flags }) => flags && !flags.includes("--help"))
    .map((each) => [
      each.flags,
      Boolean(each.metavar),
      spaced(each.description),
      each.default ?? each.defaultText,
      each.choices,
    ]),
  commands: commands
    .filter(({ name }) => name !== "help")
    .map(({ name, summary }) => [name, spaced(summary)]),
});

const readsBack = (widths, print) =>
  check(
    fc.property(program, fc.constantFrom(...widths), (help, width) => {
      const text = print(help, width);
      expect(facts(readHelpText(text, { name: "tool" })), text).toEqual(facts(help));
    }),
    150,
  );

test("reads back the default style", () => {
  readsBack([40, 60, 80, 120, Infinity], (help, width) => renderHelp(help, { width }));
});

test("reads back commander's pages", () => {
  readsBack([60, 80, 120], ({ name, summary, options, commands }, helpWidth) => {
    const root = new Command(name).description(summary).configureHelp({ helpWidth });
    for (const { flags, metavar, description, choices, default: value } of options) {
      const made = root.createOption(flags.join(", ") + (metavar ? ` <${metavar}>` : ""), description);
      root.addOption((choices ? made.choices(choices) : made).default(value));
    }
    for (const each of commands) root.command(each.name).description(each.summary);
    return root.helpInformation();
  });
});

test("reads back yargs's pages", () => {
  readsBack([80, 120, null], ({ name, options, commands }, width) => {
    const parser = yargs([]).scriptName(name).locale("en").version(false).wrap(width);
    for (const { flags, metavar, ...rest } of options) {
      const [key, alias] = flags.map((flag) => flag.replace(/^--?/, ""));
      const given = Object.entries({ alias, type: metavar ? "string" : "boolean", ...rest });
      parser.option(key, Object.fromEntries(given.filter(([, value]) => value !== undefined)));
    }
    for (const each of commands) parser.command(each.name, each.summary);
    let text;
    parser.showHelp((shown) => {
      text = shown;
    });
    return text;
  });
});

const PIECES = [
  ...'\n,\n,\n\n,\n  ,\n    ,\n          , , ,  ,\t,\r,\b,\x1b[,│,╭─ Options ─╮,[,],<,>,(,),{,},|,:,=,...,",$ ,# ,* ,-,--'.split(
    ",",
  ),
  ...[
    "Usage:",
    "Options:",
    "Commands:",
    "Examples:",
    "Arguments:",
    "NAME",
    "Aliases:",
    "[default: ",
    "[boolean]",
    ", ",
  ],
  ...["-a", "--all", "tool", "first", "Second", "THIRD", "fourth word", "日本語", "__proto__", "constructor"],
];

test("returns a value that can be drawn, with every word, or refuses", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(textFrom(PIECES), { maxLength: 20 }).map((parts) => parts.join("")),
  );
  let read = 0;
  check(
    fc.property(text, (given) => {
      let help;
      try {
        help = readHelpText(given);
      } catch (error) {
        expect(error).toBeInstanceOf(HelpError);
        return;
      }
      read++;
      const shown = renderHelp(help, { all: true, long: true, width: Infinity });
      // These three erase text, as they would on a terminal.
      if (["\r", "\b", "\x1b"].some((control) => given.includes(control))) return;
      for (const word of given.match(/first|Second|THIRD|fourth/g) ?? []) expect(shown).toContain(word);
    }),
    3000,
  );
  expect(read).toBeGreaterThan(200);
});
