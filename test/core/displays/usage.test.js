import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { renderBox, renderHelp } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { check, textFrom } from "../../support/arbitraries.js";
import { cli, page } from "../../support/index.js";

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
])("%j reads %s, also from a file", (help, usage) => {
  expect(usageOf(help)).toBe(usage);
  expect(
    usageOf(JSON.parse(cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) }).stdout)),
  ).toBe(usage);
});

test("notes", () => {
  const options = [
    { flags: ["--no-cache"], default: true, description: "Skip" },
    {
      flags: ["--tint"],
      metavar: "C",
      choices: ["\x1b[31mred\x1b[39m", { value: "secret", hidden: true, description: "Secret" }],
    },
  ];
  const either = ["-a", "-b"].map((flag) => ({ flags: [flag], required: true }));
  const help = {
    options,
    exclusive: [["-a", "-b"]],
    branches: [{ when: { subject: "--tint" }, options: either }],
  };
  expect(renderHelp(help)).toMatch(
    /Skip\n.*<C> {3}\[choices: red\]\n.*-a {3}\[required: one of -a, -b\] \[conflicts with: -b\]/s,
  );
  expect(renderHelp(help, { color: true })).toContain("\x1b[31mred");
  expect(cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) }).stdout).not.toMatch(
    /secret|oneRequired/i,
  );
});

test("a title is one tidy line, with the name once", () => {
  expect(renderHelp({ name: "t", version: "Core: 1.0\nLids: 2.0\n", summary: "   Keep jars" })).toMatch(
    /^t Core: 1.0, Lids: 2.0 - Keep jars\n/,
  );
  expect(renderHelp({ name: "t", version: "t@1.0" })).toMatch(/^t@1.0\n/);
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

describe("an author's layout", () => {
  const drawn = [
    "+------------+-----------------------+",
    "| jar        | what it is good for   |",
    "+------------+---------+",
  ];
  const listed = (summary, options) =>
    renderHelp({ commands: [{ name: "fill-every-jar", summary }] }, options).split(/Commands.*\n/)[1];
  const table = `Fill it\n${drawn.map((line) => `    ${line}`).join("\n")}`;
  const pick = "Pick one:\n  fast     skips every check that can be done later\n  careful  does not";

  test("a drawn table moves left as one, and wraps only if no line is wide enough", () => {
    expect(listed(table, { width: 50 }).split("\n").slice(1)).toEqual(
      drawn.map((line) => " ".repeat(12) + line),
    );
    expect(listed(table, { width: 38 }).split("\n").slice(-3)).toEqual(drawn);
    expect(
      listed(table, { width: 30 })
        .split("\n")
        .filter((line) => line.length > 30),
    ).toEqual([]);
    expect(stripVTControlCharacters(listed(table, { width: 50, color: true }))).toBe(
      listed(table, { width: 50 }),
    );
  });

  test("two columns wrap under the second", () => {
    expect(renderBox(pick, { width: 36 })).toBe(page`
      Pick one:
        fast     skips every check that
                 can be done later
        careful  does not
    `);
  });

  test("an indented command moves left, and indented prose wraps", () => {
    expect(renderBox("Try:\n        jar fill --with plums --to the-brim", { width: 37 })).toBe(
      "Try:\n  jar fill --with plums --to the-brim",
    );
    expect(renderBox("Mind:\n    the lid is tight, and needs a cloth", { width: 37 })).toBe(
      "Mind:\n    the lid is tight, and needs a\n    cloth",
    );
    expect(renderBox("One.  Then a long sentence\nTwo.  Another", { width: 22 })).toBe(
      "One.  Then a long\nsentence\nTwo.  Another",
    );
  });

  test("documents keep it too", () => {
    const help = { description: `${table}\nor:\n  $ jar fill\n${pick}` };
    expect(renderHelp(help, { format: markdown })).toContain(
      `\`\`\`text\n${drawn.join("\n")}\n\`\`\`\n\nor:\n\n\`\`\`text\n$ jar fill\n\`\`\`\n\nPick one:\n\n- fast: skips`,
    );
    expect(renderHelp(help, { format: man })).toMatch(/\.nf\n\$ jar fill\n\.fi.*\.TP\nfast\nskips/s);
    expect(renderHelp(help, { format: html })).toMatch(
      /<code>\$ jar fill<\/code><\/pre>.*<dt>careful<\/dt>/s,
    );
  });
});

test("a list of choices breaks after a bar, in its column", () => {
  const options = [
    {
      flags: ["-o", "--order"],
      metavar: "KIND",
      description: "How to order (oldest-first|newest-first|largest-first|random)",
    },
  ];
  expect(renderHelp({ options }, { width: 60 })).toMatch(
    /order\n {23}\(oldest-first\|newest-first\|\n {23}largest-first\|random\)$/,
  );
});

test("Thai breaks between words", () => {
  const sentence = "โปรแกรมนี้ใช้สำหรับคัดลอกไฟล์ที่เปลี่ยนแปลงไปยังเครื่องปลายทาง";
  const starts = Array.from(
    new Intl.Segmenter("th", { granularity: "word" }).segment(sentence),
    ({ index }) => index,
  );
  for (let width = 12; width < 50; width++) {
    const lines = renderBox(sentence, { width }).split("\n");
    expect(lines.join("")).toBe(sentence);
    expect(starts).toEqual(
      expect.arrayContaining(lines.map((_, index) => lines.slice(0, index).join("").length)),
    );
  }
});
