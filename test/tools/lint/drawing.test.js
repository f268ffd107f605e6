// A look that is given to the command runs in a child process. These tests call the checks in this one.
import { createRenderer, link, only, verbatim } from "helpwright";
import { describe, expect, test } from "vitest";
import { lintLook } from "../../../src/tools/lint/look.ts";

/** The messages for a program called jar, in a look that is given as overrides by the name of their display. */
function messages(help, overrides) {
  const renderer = Object.entries(overrides).reduce(
    (look, [name, display]) => look.override(name, display),
    createRenderer(),
  );
  const steps = lintLook({ name: "jar", ...help }, { renderer });
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value.map(({ message }) => message);
}

const withFlag = (flag, fields) => ({ options: [{ flags: [flag], description: "Seal it" }], ...fields });

describe("a flag that is lost", () => {
  test.each([
    ["--wax", "--wax", []],
    ["--wax", "?", ["--wax is no longer shown"]],
    ["--wax", "--WAX", ["--wax is no longer shown as it is typed"]],
    ["-w", "-W", ["-w is no longer shown"]],
    ["--lid.size", "--lid", ["--lid.size is no longer shown"]],
    ["--wax-lid", "--wax- lid", ["--wax-lid is no longer shown"]],
    ["--wax-every-lids", "--wax-every- lids", []],
    ["--wax-every-lids", "?", ["--wax-every-lids is no longer shown"]],
  ])("%s, drawn as %s, gives %j", (flag, drawn, expected) => {
    expect(messages(withFlag(flag), { "option-flag": () => drawn })).toEqual(expected);
  });

  test.each([
    ["--wax", { footer: ["Try --wax first"] }],
    ["--wax-every-lids", { footer: ["Try --wax-every-lids first"] }],
    ["--wax", { commands: [{ name: "seal", summary: "Like --wax here" }] }],
  ])("%s is not shown by a mention in %j", (flag, fields) => {
    expect(messages(withFlag(flag, fields), { "option-flag": () => "?" })).toEqual([
      `${flag} is no longer shown`,
    ]);
  });
});

describe("a line that is too wide", () => {
  const WIDE = "=".repeat(50);
  const tooWide = [`a line is too wide: "${WIDE}" (40 columns)`];

  test.each([
    ["the look made it", {}, tooWide],
    ["the author's examples are other text", { examples: [{ command: "jar seal" }] }, tooWide],
    [
      "it is an example of a command below",
      { commands: [{ name: "seal", examples: [{ command: WIDE }] }] },
      [],
    ],
    [
      "it is verbatim text of a command below",
      {
        commands: [
          { name: "seal", sections: [{ title: "Art", blocks: ["Look", { verbatim: `a\n${WIDE}` }] }] },
        ],
      },
      [],
    ],
  ])("when %s", (_, help, expected) => {
    expect(messages(help, { header: (page) => !page.parent && verbatim(WIDE) })).toEqual(expected);
  });
});

test.each([
  [["jar", "seal"], []],
  [["jar", "open"], ['a link leads to "jar open", which is no command (HTML)']],
  ["https://jars.example", []],
  ["#gone", ["a link leads nowhere: #gone (HTML)"]],
])("a link to %j gives %j", (target, expected) => {
  const header = (page) => !page.parent && link("See", target);
  expect(messages({ commands: [{ name: "seal" }] }, { header })).toEqual(expected);
});

test.each([
  [0, "terminal", " (40 columns, 80 columns, colour)"],
  [1, "terminal", " (40 columns, 80 columns, colour; and on 1 more page)"],
  [2, "all", " (and on 2 more pages)"],
  [0, "all", ""],
])("a fault on the program's page and %i more, in %s views, is reported once", (count, views, where) => {
  const commands = ["a", "b"].slice(0, count).map((name) => ({ name }));
  const header = () => (views === "all" ? "NaN" : only(views, "NaN"));
  expect(messages({ commands }, { header })).toEqual([
    `the page says "NaN", which the program does not${where}`,
  ]);
});

test("an override that nothing calls is reported, unless a page has failed before it could be", () => {
  const condition = () => "";
  expect(messages({}, { condition })).toEqual([
    'the override of "condition" is never used: no page calls that display',
  ]);
  expect(messages({}, { condition, header: () => 3 })).toEqual([
    expect.stringContaining('the display "header" fails'),
  ]);
});
