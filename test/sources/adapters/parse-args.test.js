import { parseArgs } from "node:util";
import { createRenderer, renderHelp } from "helpwright";
import { defineConfig, fromParseArgs } from "helpwright/parse-args";
import { snapshot } from "helpwright/testing";
import { expect, test } from "vitest";
import { page } from "../../support/index.js";

test("one object serves the parser and the help", () => {
  const config = defineConfig({
    name: "pantry",
    allowPositionals: true,
    allowNegative: true,
    positionals: [{ metavar: "ITEM", required: true, description: "What to add" }],
    options: {
      tag: { type: "string", short: "t", multiple: true, default: ["new"], description: "A label" },
      color: { type: "boolean", description: "Use colour" },
      secret: { type: "boolean", hidden: true },
    },
  });
  expect(parseArgs({ ...config, args: ["rice", "--no-color"] })).toEqual({
    values: { tag: ["new"], color: false },
    positionals: ["rice"],
  });
  expect(renderHelp(fromParseArgs(config))).toBe(page`
    pantry

    Usage: pantry [options] <ITEM>

    Arguments:
      <ITEM>   What to add

    Options:
      -t, --tag <TAG>    A label [repeatable] [default: new]
          --[no-]color   Use colour
  `);
});

test.each([
  [{ type: "string" }, {}, { metavar: "OUT", type: "string" }],
  [{ type: "string", metavar: "FILE" }, { allowNegative: true }, { metavar: "FILE", type: "string" }],
  [{ type: "boolean" }, {}, {}],
  [{ type: "boolean" }, { allowNegative: true }, { negatable: true }],
])("the option %j, in a config with %j", (out, settings, expected) => {
  expect(fromParseArgs({ ...settings, options: { out } }).options).toEqual([
    { flags: ["--out"], ...expected },
  ]);
});

test.each([
  [{}, []],
  [{ allowPositionals: true }, ["extra-words"]],
  [{ strict: false }, ["unknown-flags", "extra-words", "dashed-values"]],
  [{ strict: false, allowPositionals: false }, ["unknown-flags", "dashed-values"]],
])("with %j the rules are %j, as parseArgs confirms", (settings, rules) => {
  const config = { ...settings, options: { out: { type: "string" } } };
  const lines = { "unknown-flags": ["--nope"], "extra-words": ["mug"], "dashed-values": ["--out", "-x"] };
  const isAccepted = (rule) => {
    try {
      return Boolean(parseArgs({ ...config, args: lines[rule] }));
    } catch {
      return false;
    }
  };
  expect(fromParseArgs(config).parsing).toEqual(rules);
  expect(Object.keys(lines).filter(isAccepted)).toEqual(rules);
});

test("positionals that the config allows and does not describe are one unnamed list", () => {
  expect(fromParseArgs({ allowPositionals: true, args: [], tokens: true })).toEqual({
    parsing: ["extra-words"],
    options: [{ repeatable: true }],
  });
});

test("the config's renderer draws snapshots", () => {
  const renderer = createRenderer().override("title", () => "Own title");
  expect(snapshot(fromParseArgs({ name: "pantry", renderer }))).toContain("Own title");
});
