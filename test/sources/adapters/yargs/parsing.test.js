import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";

const create = () => yargs([]).scriptName("kiln").fail(false);
const withFire = () => create().command("fire", "Fire");
const configured = (settings) => create().parserConfiguration(settings);

function accepts(parser, words) {
  try {
    return Boolean(parser.parse(words));
  } catch {
    return false;
  }
}

test("the rules of a program with no settings", async () => {
  expect((await fromYargs(create())).parsing).toEqual([
    "unknown-flags",
    "extra-words",
    "camel-case",
    "negation",
    "dotted",
    "named-arguments",
    "missing-values",
    "defaults-given",
    "defaults-conflict",
    "negative-numbers",
  ]);
});

test.each([
  [{ "halt-at-non-option": true }, "stops-at-word", true],
  [{ "short-option-groups": false }, "no-clusters", true],
  [{ "duplicate-arguments-array": false }, "last-wins", true],
  [{ "camel-case-expansion": false }, "camel-case", false],
  [{ "dot-notation": false }, "dotted", false],
  [{ "boolean-negation": false }, "negation", false],
  [{ "negation-prefix": "not-" }, "negation", false],
])("with the configuration %j, the rule %s is %s", async (settings, rule, holds) => {
  expect((await fromYargs(configured(settings))).parsing.includes(rule)).toBe(holds);
});

test.each([
  ["strict", () => create().strict(), false],
  ["strictOptions", () => create().strictOptions(), false],
  ["strictCommands", () => create().strictCommands(), true],
  [
    "strictOptions, with unknown options as arguments",
    () => configured({ "unknown-options-as-args": true }).strictOptions(),
    true,
  ],
])("unknown-flags says whether yargs takes --nope with %s", async (_, define, expected) => {
  expect((await fromYargs(define())).parsing.includes("unknown-flags")).toBe(expected);
  expect(accepts(define(), ["--nope"])).toBe(expected);
});

test.each([
  ["strict", () => create().strict(), false],
  ["strict, and a demanded word", () => create().strict().demandCommand(1), true],
  ["strictCommands, and no commands", () => create().strictCommands(), true],
  ["commands", withFire, true],
  ["strictCommands, and commands", () => withFire().strictCommands(), false],
  ["strict, and a demanded command", () => withFire().strict().demandCommand(1), false],
  ["strictCommands, and a default command", () => withFire().strictCommands().command("$0", "Run"), true],
  ["strict, and a default command", () => withFire().strict().command("$0", "Run"), false],
  ["at most no words", () => create().demandCommand(0, 0), false],
])("extra-words says whether yargs takes a word with %s", async (_, define, expected) => {
  expect((await fromYargs(define())).parsing.includes("extra-words")).toBe(expected);
  expect(accepts(define(), ["mug"])).toBe(expected);
});

test.each([
  ["strict", []],
  ["strictCommands", ["unknown-flags"]],
  ["strictOptions", ["extra-words"]],
])("below a program with %s, a command lets through %j", async (method, expected) => {
  const { parsing } = (await fromYargs(withFire()[method]())).commands[0];
  const words = { "unknown-flags": "--nope", "extra-words": "mug" };
  expect(parsing.filter((rule) => rule in words)).toEqual(expected);
  expect(Object.keys(words).filter((rule) => accepts(withFire()[method](), ["fire", words[rule]]))).toEqual(
    expected,
  );
});

test("demandCommand asks for any word in a program that has no commands", async () => {
  expect((await fromYargs(create().demandCommand(1))).parsing).toContain("needs-word");
  expect((await fromYargs(withFire().demandCommand(1))).parsing).not.toContain("needs-word");
  expect([[], ["mug"]].map((words) => accepts(create().demandCommand(1), words))).toEqual([false, true]);
});
