import { parseArgs } from "node:util";
import { renderHelp } from "helpwright";
import { defineConfig, fromParseArgs } from "helpwright/parse-args";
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
