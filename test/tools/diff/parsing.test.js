import { expect, test } from "vitest";
import { fire, flags, out, parsed, said } from "./changes.js";

const GLOBAL = fire({}, out({ global: true }));
const LOCAL = fire({}, out());
const argument = (fields) => ({ options: [{ metavar: "POT", ...fields }] });
const FLAGS_FIRST = "breaking: its flags must now come before the command";
const NOT_PARENT_FIRST = "compatible: the parser no longer takes these flags after a command too";

/** Only what is said of the program itself, since its subcommand inherits its rules. */
const saidOfProgram = (before, after) => said(before, after).filter((line) => !line.includes("fire >"));

test.each([
  ["its options stop being global", GLOBAL, parsed(LOCAL), FLAGS_FIRST],
  ["it stops reading at the command", GLOBAL, parsed(GLOBAL, "stops-at-word"), FLAGS_FIRST],
  ["its options are still global", GLOBAL, parsed(GLOBAL), NOT_PARENT_FIRST],
  ["it had no global option", LOCAL, parsed(LOCAL), NOT_PARENT_FIRST],
  [
    "only an argument was global",
    fire({}, argument({ global: true })),
    parsed(fire({}, argument())),
    NOT_PARENT_FIRST,
  ],
])("a program no longer reads its flags first, and %s", (_, before, after, expected) => {
  expect(saidOfProgram(parsed(before, "parent-first"), after)).toEqual([expected]);
});

test("an inherited option does not make a subcommand's flags come first", () => {
  const kiln = (...rules) =>
    parsed(fire(parsed({ commands: [{ name: "up" }] }, ...rules), out({ global: true })));
  expect(said(kiln("parent-first"), kiln())).toEqual([
    "compatible: fire > the parser no longer takes these flags after a command too",
  ]);
});

test("flags that must now come before the commands are reported once, where they are declared", () => {
  const commands = [{ name: "fire", commands: [{ name: "up" }] }, { name: "cool" }];
  const before = parsed(out({ global: true }, { commands }));
  expect(said(before, parsed(out({}, { commands }), "flags-first"))).toEqual([FLAGS_FIRST]);
});

test.each([
  ["unknown-flags", {}, "compatible: unknown flags are now let through"],
  ["unknown-flags", fire()],
  ["extra-words", {}, "compatible: extra words are now let through"],
  ["commands-first", fire(), "breaking: a command's flags must now come after it"],
  ["commands-first", {}],
  ["stops-at-word", argument(), "breaking: flags after the first argument are now taken as arguments"],
  [
    "stops-at-word",
    {},
    "compatible: the parser now takes every word after the first argument as an argument",
  ],
  ["no-clusters", flags({ "-a --all": {}, "--wet": {} }), "breaking: short flags can no longer be joined"],
  ["no-clusters", out(), "compatible: the parser now reads -ab as one flag"],
  ["last-wins", argument({ repeatable: true }), "breaking: a repeated flag now keeps only its last value"],
  ["last-wins", out(), "compatible: the parser now keeps only the last value of a repeated flag"],
])("%s is gained by %j", (rule, help, ...expected) => {
  expect(saidOfProgram(parsed(help), parsed(help, rule))).toEqual(expected);
});

test.each([
  ["extra-words", {}, "breaking: extra words are now refused"],
  ["extra-words", argument({ repeatable: true })],
  ["dotted", out(), "breaking: a dot in a flag no longer sets a field"],
  ["dotted", {}, "compatible: the parser no longer reads a dot in a flag as setting a field"],
  ["prefixes", out(), "breaking: flags can no longer be abbreviated"],
  ["prefixes", {}, "compatible: the parser no longer takes abbreviated flags"],
  ["dashed-values", out(), "breaking: a value can no longer start with a dash"],
  [
    "dashed-values",
    flags({ "-v": {} }),
    "compatible: the parser no longer takes a value that starts with a dash",
  ],
  [
    "stops-at-word",
    argument({ repeatable: true }),
    "breaking: words with a dash after the first argument are now taken as flags",
  ],
  [
    "stops-at-word",
    argument(),
    "compatible: the parser no longer takes every word after the first argument as an argument",
  ],
])("%s is lost by %j", (rule, help, ...expected) => {
  expect(said(parsed(help, rule), parsed(help))).toEqual(expected);
});

test("unknown flags are not compared for a program that comes to require a command", () => {
  const before = parsed(fire({}, { commandOptional: true }), "unknown-flags");
  expect(saidOfProgram(before, parsed(fire()))).toEqual(["breaking: a command is now required"]);
});

test("extra words are not refused if a new list takes them", () => {
  const after = parsed(argument({ repeatable: true }));
  expect(said(parsed({}, "extra-words"), after)).toEqual(["compatible: <POT> is added"]);
});
