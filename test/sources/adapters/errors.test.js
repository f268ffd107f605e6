// With `errors: true`, the `error` display draws a parser's usage errors.

import * as commander14 from "commander";
import * as commander7 from "commander7";
import * as commander15 from "commander15";
import { createRenderer } from "helpwright";
import { withHelp as withCommanderHelp } from "helpwright/commander";
import { withHelp as withYargsHelp } from "helpwright/yargs";
import { describe, expect, test, vi } from "vitest";
import yargs18 from "yargs";
import yargs17 from "yargs17";
import { page } from "../../support/index.js";

const shouting = createRenderer().override(
  "error",
  ({ message, page }) => `${page.path.join(" ")}! ${message}`,
);

describe("commander", () => {
  /** What a run prints, and what `exitOverride` is given. */
  function run(words, { options = { errors: true }, edit = () => {}, version = commander14 } = {}) {
    const outcome = { stdout: "", stderr: "" };
    const program = new version.Command("kiln").exitOverride().configureOutput({
      writeOut: (text) => (outcome.stdout += text),
      writeErr: (text) => (outcome.stderr += text),
    });
    if (options) withCommanderHelp(program, options);
    const fire = program
      .command("fire <pot>")
      .option("-c, --cone <n>", "How hot")
      .action(() => {});
    edit(fire);
    try {
      program.parse(words.split(" "), { from: "user" });
    } catch ({ exitCode, code, message }) {
      Object.assign(outcome, { exitCode, code, message });
    }
    return outcome;
  }

  test("a suggestion, the usage line and a hint", () => {
    expect(run("fire jug --cons").stderr.trimEnd()).toBe(page`
      error: unknown option '--cons'
      Did you mean --cone?

      Usage: kiln fire [options] <pot>
      Run 'kiln fire --help' for more information.
    `);
  });

  test("the option that the error is about", () => {
    expect(run("fire jug --cone").stderr).toContain("argument missing\n\n  -c, --cone <n>  How hot\n");
  });

  test("several suggestions", () => {
    const edit = (fire) => fire.option("--cony");
    expect(run("fire jug --cons", { edit }).stderr).toContain("Did you mean --cone or --cony?");
  });

  describe.each(Object.entries({ commander7, commander14, commander15 }))("%s", (_, version) => {
    test.each(["fire", "fire jug -x", "fire jug --cone", "bake"])(
      "%s keeps its message, stream and code",
      (words) => {
        const stock = run(words, { version, options: null });
        const drawn = run(words, { version, options: { errors: true, renderer: shouting } });
        expect({ ...drawn, stderr: "" }).toEqual({ ...stock, stderr: "" });
        const path = words === "bake" ? "kiln" : "kiln fire";
        expect(drawn.stderr).toBe(stock.stderr.replace("error:", `${path}!`));
      },
    );
  });

  test("without the option, errors are commander's", () => {
    expect(run("fire", { options: { renderer: shouting } }).stderr).toBe(
      "error: missing required argument 'pot'\n",
    );
  });

  test("a later call of withHelp can turn it off", () => {
    const edit = (fire) => withCommanderHelp(fire);
    expect(run("fire", { edit }).stderr).toBe("error: missing required argument 'pot'\n");
  });

  test.each([[undefined], [{ code: "kiln.cold" }]])(
    "the program's own error with %j is left alone",
    (details) => {
      const edit = (fire) => fire.action(() => fire.error("Too cold", details));
      expect(run("fire jug", { edit }).stderr).toBe("Too cold\n");
    },
  );

  test("the author's outputError gets the drawn text, and is in place afterwards", () => {
    const outputError = (text, write) => write(`>> ${text}`);
    let command;
    const edit = (fire) => {
      command = fire.configureOutput({ outputError });
    };
    const options = { errors: true, renderer: shouting };
    expect(run("fire", { edit, options }).stderr).toBe(">> kiln fire! missing required argument 'pot'\n");
    expect(command.configureOutput().outputError).toBe(outputError);
  });

  test.each([
    [true, /^error: missing required argument 'pot'\n\nkiln fire\n\nUsage: [^']*$/],
    ["(Ask us)", /\n\nUsage: kiln fire \[options\] <pot>\n\(Ask us\)\n$/],
  ])("showHelpAfterError(%j) repeats nothing", (setting, expected) => {
    expect(run("fire", { edit: (fire) => fire.showHelpAfterError(setting) }).stderr).toMatch(expected);
  });

  test("a program with no help flag gives no hint", () => {
    expect(run("fire", { edit: (fire) => fire.helpOption(false) }).stderr).not.toContain(
      "for more information",
    );
  });

  test("colour follows commander's answer for standard error", () => {
    const edit = (fire) => fire.configureOutput({ getErrHasColors: () => true });
    expect(run("fire", { edit }).stderr).toContain("\x1b[");
  });
});

describe.each(Object.entries({ yargs17, yargs18 }))("%s", (_, yargs) => {
  /** What a run prints on standard error, and the message of what it throws. */
  function run(words, edit = (parser) => parser, options = { errors: true }) {
    const error = vi.spyOn(console, "error").mockImplementation(() => {});
    const parser = withYargsHelp(yargs(words.split(" ")), options)
      .scriptName("kiln")
      .locale("en")
      .version(false);
    edit(parser.exitProcess(false).strict().command("fire <pot>", "Heat"));
    let thrown;
    try {
      parser.parse();
    } catch ({ message }) {
      thrown = message;
    }
    const stderr = error.mock.calls.map((call) => call.join(" ")).join("\n");
    error.mockRestore();
    return { stderr, thrown };
  }

  test("with no help before it, the error has the usage line", () => {
    expect(run("fire jug --cons", (parser) => parser.showHelpOnFail(false))).toEqual({
      stderr: "error: Unknown argument: cons\n\nUsage: kiln fire [options] <pot>",
      thrown: "Unknown argument: cons",
    });
  });

  test("after the help, it has none", () => {
    expect(run("fire jug --cons").stderr).toMatch(
      /^kiln fire - Heat\n.*Show help\n\nerror: Unknown argument: cons$/s,
    );
  });

  test("an override is called, and the author's hint stays", () => {
    const { stderr } = run("fire jug --cons", (parser) => parser.showHelpOnFail(false, "Ask us"), {
      errors: true,
      renderer: shouting,
    });
    expect(stderr).toBe("kiln fire! Unknown argument: cons\n\nAsk us");
  });

  test("a message of several lines keeps them", () => {
    const { stderr } = run("fire jug --zone x", (parser) =>
      parser.showHelpOnFail(false).option("zone", { choices: ["top"] }),
    );
    expect(stderr).toMatch(/^error: Invalid values:\n +Argument: zone, Given: "x", Choices: "top"\n/);
  });

  test("without the option, errors are yargs'", () => {
    const { stderr } = run("fire jug --cons", (parser) => parser.showHelpOnFail(false), {
      renderer: shouting,
    });
    expect(stderr).toBe("Unknown argument: cons");
  });

  test("the author's fail handler is in charge", () => {
    const fail = vi.fn();
    expect(run("fire jug --cons", (parser) => parser.fail(fail)).stderr).toBe("");
    expect(fail.mock.calls[0][0]).toBe("Unknown argument: cons");
  });

  test("a parse callback gets the drawn text", () => {
    const done = vi.fn();
    const parser = withYargsHelp(yargs([]), { errors: true, renderer: shouting })
      .scriptName("kiln")
      .locale("en");
    parser.strict().showHelpOnFail(false).parse(["--cons"], done);
    expect(done.mock.calls[0][2]).toBe("kiln! Unknown argument: cons");
  });
});
