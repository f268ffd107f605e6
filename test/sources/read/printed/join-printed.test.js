import { expect, test } from "vitest";
import { joinPrinted } from "../../../../src/sources/read/printed/join-printed.ts";

const joined = (defined, printed) => joinPrinted({ options: defined }, { options: printed }).options;
const port = { flags: ["--port"], metavar: "N" };

test.each([
  ["differs from the definition's", { default: 80 }, { default: "80, or $PORT" }, "80, or $PORT"],
  ["is the definition's", { default: 80 }, { default: "80" }, undefined],
  ["is the only one", {}, { default: "80" }, undefined],
  ["is missing", { default: 80 }, {}, undefined],
])("the page's words for a default are kept only where they add to it: it %s", (_, own, row, expected) => {
  expect(joined([{ ...port, ...own }], [{ ...port, ...row }])[0].defaultText).toBe(expected);
});

test("the page gives a type only to a flag that takes a value", () => {
  const rows = [port, { flags: ["--vent"], metavar: "N" }].map((row) => ({ ...row, type: "number" }));
  expect(joined([port, { flags: ["--vent"] }], rows)).toEqual([rows[0], { flags: ["--vent"] }]);
});

test("an argument that only the usage line names is hidden, unless the definition describes it", () => {
  const defined = [{ metavar: "pot" }, { metavar: "lid", description: "Its cover" }, { flags: ["--vent"] }];
  const rows = [{ metavar: "pot" }, { metavar: "lid" }, { flags: ["--vent"] }];
  const options = joined(
    defined,
    rows.map((row) => ({ ...row, hidden: true })),
  );
  expect(options.map(({ hidden }) => hidden)).toEqual([true, undefined, undefined]);
});

test("a flag that only the page has joins the first option of its row", () => {
  const options = joined(
    [{ flags: ["--vent"] }, { flags: ["--air"] }],
    [{ flags: ["-v", "--vent", "--air"] }],
  );
  expect(options.map(({ flags }) => flags)).toEqual([["--vent", "-v"], ["--air"]]);
});
