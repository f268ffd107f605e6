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
