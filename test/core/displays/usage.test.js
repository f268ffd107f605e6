import fc from "fast-check";
import { flow, renderHelp } from "helpwright";
import { describe, expect, test } from "vitest";
import { check, textFrom } from "../../support/arbitraries.js";
import { cli } from "../../support/cli.js";
import { page } from "../../support/index.js";
import { kiln, override } from "../../support/kiln.js";

const usageOf = (help, options) =>
  /Usage:\s(.*?)(?:\n\n|$)/s.exec(renderHelp({ name: "t", ...help }, options))[1].replace(/\n +/g, "; ");
const valued = (flag, more) => ({ flags: [flag], metavar: "F", required: true, ...more });
const commands = [{ name: "c" }];
const input = { metavar: "input", required: true };

test.each([
  [{ commands, commandOptional: true }, "t [command]"],
  [{ commands: [...commands, { name: "d", isDefault: true, hidden: true }] }, "t [command]"],
  [{ commands, options: [valued("--opt")] }, "t --opt <F> <command>"],
  [{ commands, commandOptional: true, options: [valued("--opt")] }, "t <command>; t --opt <F>"],
  [
    { commands, commandOptional: true, options: [valued("--opt", { global: true })] },
    "t --opt <F> [command]",
  ],
  [{ options: [input, valued("--tags", { metavar: "tag..." })] }, "t <input> --tags <tag...>"],
  [
    { options: [valued("--tags", { metavar: "tag...", optionalValue: true, attached: false })] },
    "t --tags [<tag>...]",
  ],
  [
    {
      options: [valued("-O", { optionalValue: true, attached: true }), valued("-j", { optionalValue: true })],
    },
    "t -O[<F>] -j [<F>]",
  ],
  [{ options: ["/out:", "-Wl,", "@", "-@"].map((flag) => valued(flag)) }, "t /out:<F> -Wl,<F> @<F> -@ <F>"],
  [{ options: [{ metavar: "ARGS", trailing: true, repeatable: true }, input] }, "t <input> [-- <ARGS>...]"],
  [
    { options: [input, { flags: ["--stdin"], required: true }], exclusive: [["input", "--stdin"]] },
    "t (<input> | --stdin)",
  ],
  [
    { options: [{ flags: ["-a"], required: true }, { flags: ["-b"] }], exclusive: [["-a", "-b"]] },
    "t [options] -a",
  ],
])("%j reads %s, also from a file", async (help, usage) => {
  expect(usageOf(help)).toBe(usage);
  expect(
    usageOf(JSON.parse((await cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) })).stdout)),
  ).toBe(usage);
});

describe("an authored usage line", () => {
  const usage = "t (--create NAME | --export (--json FILE | --table COLUMNS) | --delete NAME)";

  test("breaks at the outermost bars first", () => {
    expect(renderHelp({ usage }, { width: 50 })).toBe(page`
      Usage:
        t (--create NAME |
          --export (--json FILE | --table COLUMNS) |
          --delete NAME)
    `);
    expect(renderHelp({ usage }, { width: 36 })).toBe(page`
      Usage: t (--create NAME |
               --export (--json FILE |
               --table COLUMNS) |
               --delete NAME)
    `);
  });

  test("never breaks between a flag and its value while they fit a line", () => {
    for (let width = 20; width < 90; width++)
      expect(renderHelp({ usage: `${usage} --out <file>` }, { width })).not.toMatch(/--(?!export)\w+\n/);
  });

  test("keeps its text, however it is bracketed", () => {
    check(
      fc.property(textFrom([..."[](){}<>|", " ", " ", " | ", "...", "a", "--b", "C"], 24), (line) => {
        fc.pre(line.trim() !== "");
        expect(renderHelp({ usage: line.trim() }, { width: Infinity })).toBe(`Usage: ${line.trim()}`);
      }),
      2000,
    );
  });
});

test("a group of which one is required, and a global argument, in the usage line", () => {
  const options = [
    { metavar: "DB", required: true, global: true },
    { flags: ["-a"], required: true },
    { flags: ["-b"], metavar: "B", required: true },
  ];
  const help = { name: "x", options, exclusive: [["-a", "-b"]], commands: [{ name: "get" }] };
  expect(renderHelp(help)).toContain("Usage: x (-a | -b <B>) <DB> <command>\n\n");
  expect(renderHelp(help, { path: ["get"] })).toContain("Usage: x <DB> get");
});

test("exclusive groups stay whole in the usage line, and overlapping ones are left to the notes", () => {
  const options = ["--one", "--two", "--three"].map((flag) => ({ flags: [flag] }));
  const usage = (exclusive) => renderHelp({ name: "x", options, exclusive }, { width: 32 }).split("\n\n")[1];
  expect(usage([["--one", "--two"]])).toBe("Usage: x [options]\n         [--one | --two]");
  expect(
    usage([
      ["--one", "--two"],
      ["--one", "--three"],
    ]),
  ).toBe("Usage: x [options]");
});

test("an exclusive group of global options holds on the pages below", () => {
  const options = ["-x", "-y"].map((flag) => ({ flags: [flag], required: true, global: true }));
  const exclusive = [["-x", "-y"]];
  const help = {
    name: "x",
    options,
    exclusive,
    commands: [{ name: "a", exclusive, commands: [{ name: "b" }] }],
  };
  expect(renderHelp(help, { path: ["a"] })).toContain("Usage: x a (-x | -y) <command>\n");
  expect(renderHelp(help, { path: ["a", "b"] })).toContain("Usage: x a b (-x | -y)\n");
});
const flags = (show, options) => options.map((each) => show("option-usage", each));

describe("the usage line", () => {
  test("breaks between the options that are spelt out", () => {
    const renderer = override("usage-options", (options, { show }) => flow(flags(show, options)));
    expect(renderer.render(kiln, { width: 36 })).toContain(
      "Usage: kiln [--top <C>] [--vent]\n            [--help] <command>",
    );
  });

  test("folds the options of branches, as optional ones", () => {
    const branches = [{ when: { subject: "--x" }, options: [{ flags: ["--y"], required: true }] }];
    const renderer = override("usage-options", (options, { show }) => flow(flags(show, options)));
    expect(renderer.render({ name: "a", branches })).toContain("Usage: a [--y]\n");
  });

  test("says what each piece is", () => {
    const options = [{ flags: ["-a"] }, { flags: ["-b"], required: true }, { metavar: "F", global: true }];
    const renderer = override("usage-line", (pieces) => pieces.map(({ id }) => id).join(" "));
    expect(renderer.render({ ...kiln, options })).toContain("Usage: name options option argument command\n");
  });
});

test("an argument that is called command does not repeat the usage line", () => {
  const loom = (metavar) => ({
    name: "loom",
    commandOptional: true,
    options: [{ metavar }],
    commands: [{ name: "weave" }],
  });
  expect(renderHelp(loom("command")).match(/loom \[\w+\]/g)).toEqual(["loom [command]"]);
  expect(renderHelp(loom("file")).match(/loom \[\w+\]/g)).toEqual(["loom [command]", "loom [file]"]);
});
