import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { FERRY, printed } from "../cli/results.js";

test("lint", async () => {
  expect(await cli(["lint", FERRY])).toMatchObject(printed("0 errors, 0 warnings"));
  const options = [
    { flags: ["-a"], description: "A" },
    { flags: ["-a", "--mode"], metavar: "M", choices: ["x"], default: "y" },
  ];
  const examples = [{ command: "t --mode -q 'a --b' -- --c | grep -v x" }, { command: "sudo t -a --mod=x" }];
  const input = JSON.stringify({ name: "t", summary: "T", options, exclusive: [["-a", "--gone"]], examples });
  expect(await cli(["lint", "-"], { input })).toMatchObject({
    status: 1,
    stdout: [
      "-: options[1]: warning: t: --mode has no description",
      "-: options[1]: error: t: -a is declared twice",
      '-: options[1]: error: t: the default of --mode, "y", is not among its choices',
      '-: exclusive[0]: error: t: the exclusive group names --gone, which is unknown. Did you mean "--mode"?',
      '-: examples[1]: error: t: the example uses --mod, which is unknown. Did you mean "--mode"?',
      "4 errors, 1 warning\n",
    ].join("\n"),
  });
});

test("lint warns of groups that differ only in spelling, and exits 0", async () => {
  const commands = ["Files", "files "].map((group, index) => ({ name: `c${index}`, summary: "C", group }));
  expect(
    await cli(["lint", "-"], { input: JSON.stringify({ name: "t", summary: "T", commands }) }),
  ).toMatchObject(
    printed('-: warning: t: the groups "Files" and "files " may be meant as one\n0 errors, 1 warning'),
  );
});

test.each([
  [{ name: "go" }, ["commands[0]: warning: t go: the command has no summary or description"]],
  [{ name: "go", hidden: true }, []],
  [{ name: "go", summary: "G", options: [{ flags: ["-a"], hidden: true }] }, []],
  [
    { name: "go", summary: "G", options: [{ metavar: "FILE" }] },
    ["commands[0].options[0]: warning: t go: FILE has no description"],
  ],
  [
    { name: "help", summary: "H", options: [{ metavar: "command" }, { flags: ["-a"] }] },
    ["commands[0].options[1]: warning: t help: -a has no description"],
  ],
  [
    { name: "go", summary: "G", aliases: ["go"] },
    ["commands[0]: error: t: the command go is declared twice"],
  ],
])("the findings for the command %j", async (command, expected) => {
  const input = JSON.stringify({ name: "t", summary: "T", commands: [command] });
  const { stdout } = await cli(["lint", "-"], { input });
  expect(stdout.split("\n").slice(0, -2)).toEqual(expected.map((line) => `-: ${line}`));
});
