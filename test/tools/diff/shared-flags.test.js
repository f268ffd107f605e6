import { parseArgs } from "node:util";
import { cac } from "cac";
import { fromCac } from "helpwright/cac";
import { fromParseArgs } from "helpwright/parse-args";
import { expect, test } from "vitest";
import { parsed, printed, said } from "./changes.js";

const SHARED = "-c now belongs to more than one option, and which of them gets it is not compared";
const sharing = (before, after) =>
  said(before, after).filter((line) => line.includes("more than one option"));

const config = { flags: ["-c", "--config"], metavar: "FILE" };
const check = { flags: ["-c", "--check"] };
const having = (...options) => ({ options });
const inMode = (mode, option) => ({ when: { subject: "--mode", values: [mode] }, options: [option] });
const withGlobal = (global, own, ...rules) =>
  parsed(
    { options: global ? [{ ...global, global: true }] : [], commands: [{ name: "fire", ...having(own) }] },
    ...rules,
  );

test("parseArgs gives an old flag to a new option above it", () => {
  const before = { options: { config: { type: "string", short: "c" } } };
  const after = { options: { check: { type: "boolean", short: "c" }, ...before.options } };
  expect(parseArgs({ ...before, args: ["-c", "x"] }).values).toEqual({ config: "x" });
  expect(() => parseArgs({ ...after, args: ["-c", "x"] })).toThrow("Unexpected argument");
  expect(said(fromParseArgs(before), fromParseArgs(after))).toEqual([
    `compatible: ${SHARED}`,
    "compatible: --check is added",
  ]);
});

test.each(["-c, --check", "-c, --config"])(
  "in cac, the new global %s spoils a command's own flag",
  (flags) => {
    const version = (isNew) => {
      const cli = isNew ? cac("t").option(flags, "") : cac("t");
      cli.command("fire").option("-c, --config <file>", "").action(Boolean);
      return cli;
    };
    const line = ["node", "t", "fire", "-c", "x"];
    expect(version(false).parse(line).options.config).toBe("x");
    expect(() => version(true).parse(line)).toThrow("value is missing");
    expect(said(fromCac(version(false)), fromCac(version(true)))).toContain(`compatible: fire > ${SHARED}`);
  },
);

test.each([
  ["two that shared it change places", having(config, check), having(check, config)],
  ["an option in a branch has it", having(config), { ...having(config), branches: [inMode("a", check)] }],
])("a shared flag is reported when %s", (_, before, after) => {
  expect(sharing(before, after)).toEqual([`compatible: ${SHARED}`]);
});

test("two global options that share a flag are reported once, where they are declared", () => {
  const version = (...options) =>
    parsed(
      { options: options.map((each) => ({ ...each, global: true })), commands: [{ name: "fire" }] },
      "flags-anywhere",
    );
  expect(sharing(version(config), version(config, check))).toEqual([`compatible: ${SHARED}`]);
});

test.each([
  ["the same two shared it before", having(config, check), having(config, check)],
  ["the flag is new", having(), having(config, check)],
  [
    "the two are in different branches",
    { branches: [inMode("a", config)] },
    { branches: [inMode("a", config), inMode("b", check)] },
  ],
  ["a printed page lists the flag twice", printed(having(config)), printed(having(config, check))],
  ["the command's own flag hides the global one", withGlobal(undefined, config), withGlobal(check, config)],
  [
    "a command repeats a global option",
    withGlobal(undefined, config, "flags-anywhere"),
    withGlobal(config, config, "flags-anywhere"),
  ],
  [
    "a file with no rules could not record the unlisted flag",
    having(config, { flags: ["--check"] }),
    parsed(having(config, { flags: ["--check"], actual: { flags: check.flags } })),
  ],
])("a shared flag is not reported when %s", (_, before, after) => {
  expect(sharing(before, after)).toEqual([]);
});
