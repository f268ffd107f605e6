import { amend, createRenderer, renderHelp } from "helpwright";
import { argument, flag, program } from "helpwright/parser";
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { notes } from "../../support/index.js";

const renderer = createRenderer();

describe("meta and amend", () => {
  const metaOf = (help, path) => {
    const seen = [];
    const watch = (data, { base }) => (data.meta === undefined || seen.push(data.meta)) && base(data);
    renderer.override("command-title", watch).override("option", watch).render(help, { path });
    return seen;
  };

  test("meta is passed untouched, from values, files and the parser", async () => {
    const meta = { description: { markup: "$(mname)" }, hidden: false, none: [] };
    const help = { name: "t", meta, options: [{ flags: ["-a"], description: { markup: "A" }, meta: 0 }] };
    expect(metaOf(help)[0]).toBe(meta);
    expect(
      JSON.parse((await cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) })).stdout),
    ).toEqual(help);
    const app = program({ name: "t", meta: 1 }, function* () {
      return [yield* argument("A", { meta: 2, description: "A" }), yield* flag(["-b"], { meta: 3 })];
    });
    expect(new Set(metaOf(app.help()))).toEqual(new Set([1, 2, 3]));
  });

  test("amend adds to commands, options and arguments, and leaves the original alone", () => {
    const before = structuredClone(notes);
    const amended = amend(amend(notes, { "a --tag": { meta: { a: 1 } } }), {
      "": { footer: ["Bye"] },
      add: { examples: [{ command: "notes add x" }] },
      "add -t": { meta: { b: 2 } },
      "add <TEXT>": { deprecated: true },
    });
    expect(notes).toEqual(before);
    expect(metaOf(amended, ["add"])).toEqual([{ a: 1, b: 2 }]);
    expect(renderHelp(amended, { all: true })).toMatch(
      /Bye.*says \[deprecated\].*Buy milk"\n\n {2}notes add x/s,
    );
  });

  test.each([
    [{ ad: {} }, 'amend["ad"]: the program has no command or option "ad". Did you mean "add"?'],
    [
      { "add --tags": {} },
      'amend["add --tags"]: "add" has no command or option "--tags". Did you mean "--tag"?',
    ],
    [{ add: "text" }, 'amend["add"]: expected an object, got "text"'],
  ])("%j is refused", (changes, message) => {
    expect(() => amend(notes, changes)).toThrow(message);
  });
});
