import { Command } from "commander";
import fc from "fast-check";
import { createRenderer, HelpError, renderHelp } from "helpwright";
import { fromCommander } from "helpwright/commander";
import { overview } from "helpwright/formats";
import { readHelpText } from "helpwright/read";
import { classic, compact, grouped, manual, panels, tree } from "helpwright/styles";
import { describe, expect, test } from "vitest";
import { help as anyHelp, check } from "../../support/arbitraries.js";
import { ferry, notes, page } from "../../support/index.js";

const within = (limit, help, options) => renderHelp(help, { format: overview({ limit }), ...options });

test("every command has its usage, and every option one unpadded line", () => {
  expect(renderHelp(ferry, { format: overview, width: 30, color: true })).toBe(page`
    ferry 3.4.0
    ferry [options] [--json | --yaml] <command> - Carry builds to the machines that run them
      --json  Print JSON [conflicts with: --yaml]
      --yaml  Print YAML [conflicts with: --json]
      --color[=<WHEN>]  When to use colour [choices: auto, always, never] [default: auto]
      --config <FILE>  Read settings from FILE instead
      Global options:
        -f, --fleet <NAME>  The fleet to work on [default: staging] [env: FERRY_FLEET]
        -v, --verbose  Say more about each step [repeatable]
    ferry ship [options] --label <TEXT> <FOLDER> [MACHINE]... - Send a build to the fleet [aliases: s]
      <FOLDER>  The build to send
      [MACHINE]...  Send only to these machines
      -l, --label <TEXT>  A name for this release [required]
      --strategy <KIND>  How machines are switched [default: rolling] (rolling: A few at a time, waiting for each to report that it is healthy; instant: All at once)
      --pause <SECONDS>  Wait between machines [default: 0]
      --retry  Try again when a machine does not answer
      --window <FROM> <TO>  Switch only between these hours
      --keep-previous-release-running-until-drained <SECONDS>  Let open connections finish
      --fast  Skip the health checks [deprecated: use --strategy instant]
      When --retry is given:
        --times <N>  How often to try [default: 3]
    ferry rollback [options] - Return to the previous release, e.g. after a bad one.
    ferry machine [options] [command] - Manage the machines of a fleet
    ferry machine add [options] <HOST> - Enrol a machine
      <HOST>  Its address
    ferry machine list [options] - Show every machine (default) [aliases: ls]
    ferry push [options] - Send a build [deprecated: use ship]

    Longer descriptions and examples are left out. For a command's full help, run: ferry [<command>...] --help
  `);
});

test("a chosen command comes with what it inherits, and without its siblings", () => {
  const text = within(1000, ferry, { path: ["machine"] });
  expect(text).toMatch(/^ferry machine .*\n {2}Global options:\n {4}-f, --fleet/);
  expect(text).toContain("ferry machine add");
  expect(text).not.toContain("ship");
});

test("a global option is repeated only where a command says something else of it", () => {
  const level = { flags: ["--level"], description: "How loud" };
  const commands = [
    { name: "same", options: [{ ...level, group: "Sound" }] },
    { name: "other", inherited: [{ ...level, default: 3, metavar: "N" }] },
  ];
  expect(within(1000, { name: "t", options: [{ ...level, global: true }], commands })).toBe(page`
    t [options] <command>
      Global options:
        --level  How loud
    t same [options]
    t other [options]
      Global options:
        --level <N>  How loud [default: 3]
  `);
});

test("a usage line that does not name its command stands under the name", () => {
  const help = { name: "t", commands: [{ name: "a", summary: "Do it", usage: "[-x] FILE" }] };
  expect(within(100, help)).toBe("t <command>\nt a - Do it\n[-x] FILE");
});

test("an author's overrides reach it", () => {
  const text = createRenderer()
    .override("placeholder", ({ name }) => `{${name}}`)
    .override("note", ({ label, value }) => `«${label} ${value}»`)
    .render(notes, { format: overview });
  expect(text).toContain("-d, --dir {PATH}  Where notes are kept «default ~/notes» «env NOTES_DIR»");
  expect(text).toContain("notes add [options] {TEXT} - Write a new note «aliases a»");
});

test.each(Object.entries({ classic, compact, grouped, manual, panels, tree }))(
  "under the %s style an option is still one line",
  (_, style) => {
    const text = createRenderer().use(style).render(ferry, { format: overview });
    expect(text).toMatch(/^ {2}.*--label.* {2}.*A name for this release/m);
    expect(text).toMatch(/^ferry machine add .* - Enrol a machine$/m);
    expect(text).not.toMatch(/\S {3}|[│╭]/);
  },
);

test("a usage error is still shown", () => {
  expect(within(1000, notes, { error: { message: "no such note" } })).toContain("error: no such note");
});

test.each([0, -1, 1.5, "100", Number.NaN])("a limit of %j is refused", (limit) => {
  expect(() => overview({ limit })).toThrow(HelpError);
});

test("it keeps to any limit, whatever the text", () => {
  check(
    fc.property(anyHelp, fc.integer({ min: 1, max: 900 }), (help, limit) => {
      const [text, whole] = [within(limit, help), within(Infinity, help)];
      if (whole.length <= limit) expect(text).toBe(whole);
      else expect(text.length).toBeLessThan(limit);
    }),
  );
});

const shape = (depth) =>
  fc.record({
    optionCount: fc.integer({ min: 1, max: 6 }),
    below: depth > 0 ? fc.array(shape(depth - 1), { maxLength: 4 }) : fc.constant([]),
  });

/** Every name and flag is unique, so the text shows how much of each command it has. */
function grow({ optionCount, below }, all, path = []) {
  const name = `c${all.length}x`;
  const flags = Array.from({ length: optionCount }, (_, index) => `--${name}-${index}`);
  all.push({ name, flags, path: [...path, name] });
  return {
    name,
    summary: "Does one thing",
    options: flags.map((flag) => ({ flags: [flag], description: "Changes how it is done" })),
    commands: below.map((each) => grow(each, all, [...path, name])),
  };
}

test("it shortens the furthest commands first, halves none, and says so", () => {
  const seen = new Set();
  check(
    fc.property(shape(3), fc.double({ min: 0.01, max: 1, noNaN: true }), (outline, share) => {
      const all = [];
      const help = grow(outline, all);
      const limit = Math.max(150, Math.round(within(Infinity, help).length * share));
      const text = within(limit, help);
      expect(text.length).toBeLessThanOrEqual(limit);
      const shown = all.map(({ name, flags, path }) => {
        const listed = flags.filter((flag) => text.includes(flag)).length;
        expect([0, flags.length]).toContain(listed);
        const usage = text.indexOf(`${path.join(" ")} [options]`);
        if (usage >= 0 && !listed) expect(text.slice(0, usage)).toContain("Shown without their options:");
        return {
          depth: path.length,
          detail: [text.includes(name), usage >= 0, listed].filter(Boolean).length,
        };
      });
      for (const { depth, detail } of shown) {
        seen.add(detail);
        expect(shown.filter((other) => other.depth < depth && other.detail < detail)).toEqual([]);
      }
      const missing = shown.filter(({ detail }) => detail === 0).length;
      expect(Number(/(\d+) commands? (?:is|are) not listed/.exec(text)?.[1] ?? 0)).toBe(missing);
      expect(text.includes(" --help")).toBe(shown.some(({ detail }) => detail < 3));
    }),
    80,
  );
  expect([...seen].sort()).toEqual([0, 1, 2, 3]);
});

test("a command whose page was never read does not pass for one with no options", () => {
  const program = new Command("jar").helpCommand(false).command("ship", "Send it");
  const printed = readHelpText("Usage: jar <command>\n\nCommands:\n  ship   Send it\n");
  for (const help of [fromCommander(program), printed]) {
    for (const path of [[], ["ship"]])
      expect(renderHelp(help, { format: overview, path })).toMatch(
        /Shown without their options:\njar ship.* - Send it\n\nFor a command's full help/,
      );
  }
});

const PROSE_NOTICE =
  "Longer descriptions and examples are left out. For a command's full help, run: t --help";

test.each([
  ["a name alone", { name: "t" }, "t"],
  ["a version", { name: "t", version: "2" }, "t 2\nt"],
  ["an own usage line", { name: "t", summary: "S", usage: "t FILE" }, "t FILE - S"],
  ["an argument with no description", { name: "t", options: [{ metavar: "A" }] }, "t [A]"],
  [
    "an argument with a description",
    { name: "t", options: [{ metavar: "A", description: "d" }] },
    "t [A]\n  [A]  d",
  ],
  [
    "an argument under an own usage line",
    { name: "t", usage: "t x", options: [{ metavar: "A" }] },
    "t x\n  [A]",
  ],
  ["a flag with no description", { name: "t", options: [{ flags: ["-a"] }] }, "t [options]\n  -a"],
  [
    "a global option and no commands",
    { name: "t", options: [{ flags: ["-a"], global: true }] },
    "t [options]\n  -a",
  ],
  ["a description of one sentence", { name: "t", description: "One." }, "t - One."],
  ["a longer description", { name: "t", description: "One. Two." }, `t - One.\n\n${PROSE_NOTICE}`],
  ["a footer", { name: "t", footer: ["F"] }, `t\n\n${PROSE_NOTICE}`],
])("the overview of %s", (_, help, expected) => expect(within(Infinity, help)).toBe(expected));

test.each([
  [[{ flags: ["-help"] }], "-help"],
  [[{ flags: ["-a"] }, { flags: ["-h"], description: "Show help" }], "-h"],
  [[{ flags: ["-h"], description: "Host" }], "--help"],
  [[{ flags: ["-a"], description: "Show help" }], "--help"],
])("with the options %j, it says to run %s", (options, flag) => {
  expect(within(Infinity, { name: "t", footer: ["F"], options }).split("run: ")[1]).toBe(`t ${flag}`);
});

test.each([
  ["only a name", {}, true],
  ["only arguments", { options: [{ metavar: "A" }] }, true],
  ["a flag", { options: [{ metavar: "A" }, { flags: ["-a"] }] }, false],
  ["a usage line", { usage: "t a" }, false],
])("a command of printed help that has %s", (_, command, isUnread) => {
  const text = within(Infinity, { name: "t", printed: true, commands: [{ name: "a", ...command }] });
  expect(text.includes("Shown without their options:")).toBe(isUnread);
});

describe("as the limit falls", () => {
  const options = [{ flags: ["-a"], description: "x".repeat(100) }];
  const [a, b] = ["a", "b"].map((letter) => letter.repeat(40));
  const help = { name: "t", commands: [a, b].map((name) => ({ name, summary: "s".repeat(40), options })) };
  const [usageOfA, usageOfB] = [a, b].map((name) => `t ${name} [options] - ${"s".repeat(40)}`);
  const option = `  -a  ${"x".repeat(100)}`;
  const run = "For a command's full help, run: t [<command>...] --help";
  const [shortened, named] = ["Shown without their options:", "Shown by name only:"];
  const steps = [
    `t <command>\n${usageOfA}\n${option}\n\n${shortened}\n${usageOfB}\n\n${run}`,
    `t <command>\n\n${shortened}\n${usageOfA}\n${usageOfB}\n\n${run}`,
    `t <command>\n\n${shortened}\n${usageOfA}\n\n${named}\nt: ${b}\n\n${run}`,
    `t <command>\n\n${named}\nt: ${a}, ${b}\n\n${run}`,
    `t <command>\n\n${named}\nt: ${a}\n\n1 command is not listed. ${run}`,
    `t <command>\n\n2 commands are not listed. ${run}`,
    "Too long to show. Run: t --help",
    "t --help",
    "...",
    "",
  ];

  test.each(steps)("the text is the fullest that leaves room for a line break (%#)", (text) => {
    expect(within(text.length + 1, help)).toBe(text);
  });

  test("a command with no options is shown by name if its usage line does not fit", () => {
    const commands = [{ name: "a", summary: "s".repeat(200) }, { name: "b".repeat(200) }];
    expect(within(130, { name: "t", commands })).toBe(
      `t <command>\n\n${named}\nt: a\n\n1 command is not listed. ${run}`,
    );
  });

  test("a whole overview may use the last character", () => {
    expect(within(1, { name: "t" })).toBe("t");
  });

  test("a usage error is cut", () => {
    expect(within(9, help, { error: { message: "no such pot" } })).toBe("error: no");
  });
});

test("options with the same line are repeats only if their first flags are the same", () => {
  const renderer = createRenderer().override("option", ({ description }) => ["x", description]);
  const help = {
    name: "t",
    options: [{ flags: ["-a"], description: "d", global: true }],
    commands: [{ name: "c", options: [{ flags: ["-b"], description: "d" }] }],
  };
  expect(renderer.render(help, { format: overview })).toMatch(/\nt c \[options\]\n {2}x {2}d$/);
});
