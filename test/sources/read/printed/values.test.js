import { expect, test } from "vitest";
import { optionsIn } from "./read-lines.js";

test.each([
  ["Where (default: the top shelf).", { description: "Where.", defaultText: "the top shelf" }],
  ["Where (default TOP).", { description: "Where.", default: "TOP" }],
  [
    "Where, one of (top|low) (default top)",
    { description: "Where", default: "top", choices: ["top", "low"] },
  ],
  ["Where (default behaviour)", {}],
  ["Where, as a full path (required).", {}],
  ["Where. It may end in a side (default: left).", {}],
])("reads the end of %j", (description, expected) => {
  expect(optionsIn(`  --at X  ${description}`)).toEqual([
    { flags: ["--at"], metavar: "X", description, ...expected },
  ]);
});

test("a switch has no default in a bare word", () => {
  expect(optionsIn("  --hot  Heat (default today)")[0].description).toBe("Heat (default today)");
});

test("a row for each value describes the choices", () => {
  expect(optionsIn("  --glaze=ash   Runs", "  --glaze=salt  Pits")).toEqual([
    {
      flags: ["--glaze"],
      metavar: "value",
      attached: true,
      choices: [
        { value: "ash", description: "Runs" },
        { value: "salt", description: "Pits" },
      ],
    },
  ]);
});

test("a lone word is the value itself only among marked names", () => {
  const marked = ["a", "b", "c", "d"].map((letter) => `  -${letter} FILE  Read it`);
  expect(optionsIn("  --fuel=oak  Burn wood", ...marked)[0].choices).toEqual(["oak"]);
  expect(optionsIn("  --fuel=oak  Burn wood")[0].metavar).toBe("oak");
  expect(optionsIn("  --heat=deg  In degrees", ...marked)[0].metavar).toBe("deg");
});

test("a choice may be called default", () => {
  expect(optionsIn("  --at <X>  [possible values: low, default, top]")).toEqual([
    { flags: ["--at"], metavar: "X", choices: ["low", "default", "top"] },
  ]);
});

test("last lines give several choices", () => {
  const rows = ["a", "b", "c"].map(
    (name) => `--${name}\nDip it.\none or more: ash, salt/soda\ndefault: ash\n`,
  );
  expect(optionsIn("", ...rows)[0]).toMatchObject({ metavar: "value...", choices: ["ash", "salt", "soda"] });
});

test.each([
  ["INTEGER RANGE  Heat  [default: 6; 1<=x<=9]", { type: "integer", min: 1, max: 9, default: 6 }],
  ["INTEGER RANGE  Heat  [x>0]", { type: "integer", min: 1 }],
  ["FLOAT RANGE  Heat  [0<=x<1]", { type: "number", min: 0 }],
])("reads the range of %j", (row, expected) => {
  const [{ flags: _, metavar: __, description, ...rest }] = optionsIn(`  --cone ${row}`);
  expect(rest).toEqual(expected);
  expect(description).toMatch(/^Heat +\[.*x.*\]$/);
});

test.each([
  ["--wet[=true|false]", { metavar: "value", choices: ["true", "false"] }],
  ["--wet[=TOPIC|WORD]", { metavar: "TOPIC|WORD" }],
])("the value of %s is optional", (term, value) => {
  expect(optionsIn(`  ${term}`)).toEqual([
    { flags: ["--wet"], optionalValue: true, attached: true, ...value },
  ]);
});

test("a placeholder before a colon is no default", () => {
  expect(optionsIn("  --pots=<pots>:", "    Which")).toEqual([
    { flags: ["--pots"], metavar: "pots", attached: true, description: "Which" },
  ]);
});

test.each([
  [3, { metavar: "value", default: "top" }],
  [2, { metavar: '"top"', attached: true }],
])("with %i quoted values on a page, each is %j", (count, value) => {
  const rows = ["a", "b", "c"].slice(0, count).map((name) => `  --at-${name}="top"  Where`);
  expect(optionsIn(...rows)[0]).toEqual({ flags: ["--at-a"], description: "Where", ...value });
});

test("values on lines of their own share the description below them", () => {
  expect(optionsIn("  --dip=ash", "  --dip=salt", "  --dip=tin", "    What to dip in")).toEqual([
    {
      flags: ["--dip"],
      metavar: "value",
      attached: true,
      choices: ["ash", "salt", "tin"],
      description: "What to dip in",
    },
  ]);
});

test.each([
  ["tin", { metavar: "ash|salt" }],
  ["Ashes", { metavar: "value", choices: ["ash", "salt"] }],
])("choices are complete only if the default %s is among them", (fallback, value) => {
  expect(optionsIn(`  --dip <ash|salt>  [default: ${fallback}]`)).toEqual([
    { flags: ["--dip"], default: fallback, ...value },
  ]);
});

test.each([
  ["Dip it.\nPossible values: ash, salt", { description: "Dip it.", choices: ["ash", "salt"] }],
  [
    "Dip it.\n\nPossible values: ash, salt.\n\nDry it.",
    { description: "Dip it.\n\nDry it.", choices: ["ash", "salt"] },
  ],
  ["Dip it.\nPossible values: ash, salt, etc.", {}],
  ["Dip it.\nPossible values: ash, or any other", {}],
])("reads the choices in %j", (description, expected) => {
  const lines = description.split("\n").map((line) => `      ${line}`);
  expect(optionsIn("  --dip <X>", ...lines)).toEqual([
    { flags: ["--dip"], metavar: "X", description, ...expected },
  ]);
});

test.each([
  ["--log=FILE, -l", { flags: ["-l", "--log"], metavar: "FILE", attached: true }],
  ["-l=FILE", { flags: ["-l="], metavar: "FILE", attached: true }],
  ["-log[:all]", { flags: ["-log[:all]"] }],
  ["--log.* <file>", { flags: ["--log.*"], metavar: "file" }],
  ["-l, --(no-)log", { flags: ["-l", "--log"], negatable: true }],
  ["-l [ --log ] arg", { flags: ["-l", "--log"], metavar: "arg" }],
  ["--log=a,-b2", { flags: ["--log"], metavar: "a,-b2", attached: true }],
  ["--log NAME[=FILE]", { flags: ["--log"], metavar: "NAME[=FILE]" }],
])("%s is shown as it must be typed", (term, expected) => {
  expect(optionsIn(`  ${term}  # of lines`)).toEqual([{ ...expected, description: "# of lines" }]);
});
