import { spawnSync } from "node:child_process";
import { Command } from "commander";
import { HelpError } from "helpwright";
import { fromCommander } from "helpwright/commander";
import { completionScript } from "helpwright/completions";
import { fromYargs } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import yargs from "yargs";
import { isInstalled } from "../../support/installed.js";
import { bashOffers } from "./ask-shell.js";
import { tool } from "./tool.js";

describe.skipIf(!isInstalled("bash"))("a script agrees with the parser", () => {
  const LINES = [
    "--out a",
    "--out go",
    "--tint go",
    "--tint=go",
    "--tags a go",
    "--tags a -q",
    "-qo go",
    "-q",
  ];

  /** After each line, `go` is offered exactly when the parser would run it. */
  async function compare(help, runsGo) {
    const verdicts = [];
    for (const line of LINES) {
      const runs = await runsGo([...line.split(" "), "go"]);
      verdicts.push(runs);
      expect(bashOffers(help, `tool ${line} g`).includes("go"), line).toBe(runs);
    }
    expect(new Set(verdicts).size).toBe(2);
  }

  test("commander", async () => {
    const define = (onGo) => {
      const program = new Command("tool").exitOverride().configureOutput({ writeErr() {} });
      program.option("-o, --out <file>").option("--tint [when]").option("--tags <tag...>").option("-q");
      program.command("go").action(onGo);
      return program.action(() => {});
    };
    await compare(fromCommander(define(() => {})), (args) => {
      let ran = false;
      define(() => (ran = true)).parse(args, { from: "user" });
      return ran;
    });
  });

  test("yargs", async () => {
    const define = (onGo) =>
      yargs([])
        .scriptName("tool")
        .options({
          out: { alias: "o", type: "string" },
          tint: {},
          tags: { type: "array" },
          q: { type: "boolean" },
        })
        .command("go", "Go", {}, onGo);
    await compare(await fromYargs(define(() => {})), async (args) => {
      let ran = false;
      await define(() => (ran = true)).parse(args);
      return ran;
    });
  });

  test("a page's own list of inherited options is the one offered", () => {
    const options = [
      { flags: ["--kept"], global: true },
      { flags: ["--dropped"], metavar: "X", global: true },
      { flags: ["--first"], metavar: "X", required: true },
    ];
    const inherited = [options[0], options[2]];
    const help = { name: "tool", options, commands: [{ name: "a", inherited, commands: [{ name: "b" }] }] };
    expect(bashOffers(help, "tool a --")).toEqual(["--kept"]);
    expect(bashOffers(help, "tool --kept a --")).toEqual([]);
    expect(bashOffers(help, "tool a --dropped b ")).toEqual(["b"]);
  });

  test("a word with a control character is not offered, and spoils no other", () => {
    const help = { name: "tool", options: [{ metavar: "X", choices: ["a\tb", "a\nb", "", "ab", 7, false] }] };
    expect(bashOffers(help, "tool ")).toEqual(["ab", "7", "false"]);
  });
});

describe("the bash script", () => {
  const script = completionScript(tool, "bash");
  const code = script.replace(/^\s*#.*/gm, "");

  test.each([
    ["associative arrays and other new attributes", /\b(?:declare|local|typeset) +-\w*[Aglnu]/, "local -A x"],
    ["mapfile and coproc", /\b(?:mapfile|readarray|coproc)\b/, "mapfile -t x"],
    ["changes of case and other transformations", /\$\{\w+(?:\[.\])?[,^@]/, `\${x,,}`],
    ["cases that fall through", /;;?&/, "a) ;&"],
    ["new redirections", /\|&|&>>|\{\w+\}[<>]/, "a |& b"],
    ["negative indices and lengths", /\w\[-\d|\$\{\w+:[^:}]*:-\d/, `\${x[-1]}`],
    [
      "new tests and options",
      /\[\[ -[vR] |read .*-[iN]\b|globstar|nosort|noquote|local -(?!\w)/,
      "[[ -v x ]]",
    ],
    ["Unicode escapes", /\$'[^']*\\[uU]/, "$'\\u00e9'"],
  ])("has no %s, which bash 3.2 lacks", (_, pattern, sample) => {
    expect(sample).toMatch(pattern);
    expect(code).not.toMatch(pattern);
  });

  test.skipIf(!isInstalled("shellcheck"))("passes shellcheck", () => {
    const { status, stdout } = spawnSync("shellcheck", ["-s", "bash", "-S", "warning", "-"], {
      input: script,
      encoding: "utf8",
    });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });
});

const cycle = { name: "tool", commands: [] };
cycle.commands.push({ name: "a", hidden: true, commands: [cycle] });

test.each([
  [tool, "zhs", /shell: expected one of bash, zsh, fish, got "zhs"/],
  [{}, "bash", /name: a completion script needs the one word/],
  [{ name: "node tool.js" }, "zsh", /got "node tool.js"/],
  [{ name: "a;b" }, "fish", /got "a;b"/],
  [
    { name: "tool", commands: [{ name: "a", hidden: true, options: [{ flags: "-x" }] }] },
    "bash",
    /commands\[0\]\.options\[0\]\.flags/,
  ],
  [cycle, "bash", /contains itself/],
])("bad input is refused, with its place: %#", (help, shell, message) => {
  expect(() => completionScript(help, shell)).toThrow(HelpError);
  expect(() => completionScript(help, shell)).toThrow(message);
});

test("a commander switch that counts stays on offer, and a string whose words name a file offers files", () => {
  const scriptOf = (option) => completionScript({ name: "tool", options: [option] }, "bash");
  const [counted] = fromCommander(new Command().option("-v", "", (_, count) => count + 1, 0)).options;
  expect(scriptOf(counted)).toBe(scriptOf({ flags: ["-v"], repeatable: true }));
  const offersFiles = (description) => {
    const option = { flags: ["-a"], metavar: "A", description };
    return scriptOf({ ...option, type: "string" }) === scriptOf(option);
  };
  expect(["The API's file", "Where the output goes", "Sort direction"].map(offersFiles)).toEqual([
    true,
    true,
    false,
  ]);
});
