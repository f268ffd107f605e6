import { existsSync } from "node:fs";
import { join } from "node:path";
import { completionScript } from "helpwright/completions";
import { describe, expect, test } from "vitest";
import { scratch, writeFiles } from "../../support/index.js";
import { isMissing, openShell, SETUPS } from "./terminal.js";
import { tool } from "./tool.js";

const FILES = { "work/zebra.txt": "", "work/zoo keeper/it's.md": "", "work/x:y.txt": "", "yard/gate": "" };

/** What is typed, then the last arguments that the program gets. A `+` after Tab shows whether a space came. */
const CASES = {
  commands: [
    ["bu\t+", "build", "+"],
    ["remote a\t", "add"],
    ["mk --js\t", "--json"],
    ["db:m\t", "db:migrate"],
    ["db:migrate --s\t", "--step"],
    ["sec\t", "sec"],
    ["secret --r\t", "--reveal"],
    ["help bu\t", "build"],
    ["build release bu\t", "bu"],
    ["on \t", "alpha"],
    ["on reboot \t", "reboot", "reboot"],
    ["on alpha reboot --n\t", "--now"],
  ],
  "default commands": [
    ["remote --l\t", "--long"],
    ["remote o\t", "origin"],
    ["remote origin --l\t", "--long"],
    ["remote origin add \t", "add", "origin"],
    ["remote --long \t", "origin"],
  ],
  "values that look like commands": [
    ["--chdir build rem\t", "remote"],
    ["-vC build rem\t", "remote"],
    ["-Cbuild rem\t", "remote"],
    ["--chdir=build rem\t", "remote"],
    ["--token build rem\t", "remote"],
    ["--chdir 'a build' rem\t", "remote"],
    ["remote --token add a\t", "add", "add"],
  ],
  flags: [
    ["remote add --verb\t", "--verbose"],
    ["build --versi\t", "--versi"],
    ["--tok\t", "--tok"],
    ["build --no-c\t", "--no-cache"],
    ["build --no-cache --ca\t", "--ca"],
    ["build -vq --qu\t", "--qu"],
    ["build -Q 1 --qu\t", "--quiet"],
    ["-C . build --chd\t", "--chd"],
    ["-v --verb\t", "--verbose"],
    ["build --json --ya\t", "--ya"],
    ["build -na\t", "-name"],
    ["build --lev\t\t", "--level=high"],
    ["build -- --js\t", "--js"],
    ["copy if\tze\t", "if=zebra.txt"],
    ["pack socks --e\t", "--e"],
    ["pack --everything so\t", "so"],
  ],
  branches: [
    ["pack --p\t", "--password"],
    ["pack --format tar --pas\t", "--pas"],
    ["pack --format=zip --method \t", "deflate"],
    ["pack --format=tar --method \t", "gzip"],
    ["pack --everything --s\t", "--s"],
  ],
  choices: [
    ["build --target node:1\t+", "node:18", "+"],
    ["build --target=node:2\t", "--target=node:20"],
    ["build --target o\t", "old browser"],
    ["build --target old\\ b\t", "old browser"],
    ["build --target 'old b\t", "old browser"],
    ['build --target="old b\t', "--target=old browser"],
    ["build -t i\t", "it's"],
    ['build -t "i\t', "it's"],
    ["build --target=a=\t", "--target=a=b"],
    ["build -qt o\t", "old browser"],
    ["build -qto\t", "-qtold browser"],
    ["build -Of\t", "-Ofast"],
    ["build -name \t", "first"],
    ["build --size big \t\t", "big", "big", "release"],
    ["build --tint=\t", "--tint=never"],
    ["build --tint \t", "release"],
    ["build --watch \t\t", "poll", "release"],
    ["build --watch --js\t", "--json"],
    ["build --with docs \t", "docs", "docs"],
    ["build --with docs -q \t", "release"],
    ["build -- \t", "passed"],
    ["build 2> ../errors \t", "release"],
  ],
  files: [
    ["build --out ze\t+", "zebra.txt", "+"],
    ["build --out=ze\t", "--out=zebra.txt"],
    ["build -oze\t", "-ozebra.txt"],
    ["build --out zo\t\t", "zoo keeper/it's.md"],
    ["build --out x:y\t", "x:y.txt"],
    ["build --out ../ya\t\t", "../yard/gate"],
    ["build --out ~/ya\t\t", expect.stringMatching(/^\/.*\/yard\/gate$/)],
    ["--chdir z\t+", "zoo keeper/+"],
    ["--chdir=z\t+", "--chdir=zoo keeper/+"],
    ["build release ze\t", "zebra.txt"],
    ["build ze\t", "ze"],
    ["build -Q ze\t", "ze"],
    ["build --label ze\t", "ze"],
    ["build --label ./ze\t", "./zebra.txt"],
    ["build --manifest ze\t", "zebra.txt"],
    ["free ze\t", "zebra.txt"],
    ["plug-in ze\t", "zebra.txt"],
    ["ze\t", "ze"],
  ],
  "a list in one word": [
    ["run --glaze ash,s\t", "ash,salt"],
    ["run --glaze=ash,salt,a\t", "--glaze=ash,salt,ash"],
    ["run --glaze s\t", "salt"],
    ["run --glaze ash --env dev,d\t", "dev,d"],
  ],
  "flags that end at the first argument": [
    ["run --e\t", "--env"],
    ["run --env dev --g\t", "--glaze"],
    ["run ls --e\t", "--e"],
    ["run ls ze\t", "zebra.txt"],
    ["build release --js\t", "--json"],
  ],
  "a file where a command could stand": [
    ["weave ze\tb\t", "zebra.txt"],
    ["weave zer\t", "zero"],
  ],
  "words that look like the shell's own": [
    ["--token '>' bu\t", ">", "build"],
    ['--token "2>" bu\t', "2>", "build"],
    ["--token \\> bu\t", ">", "build"],
    ["2>../errors bu\t", "build"],
  ],
  "printed help": [
    ["legacy --home \t", "start"],
    ["legacy --home somewhere \t", "start"],
    ["legacy --home ze\t", "zebra.txt"],
    ["legacy --home=ze\t", "--home=zebra.txt"],
    ["legacy start ze\t", "zebra.txt"],
  ],
};

function open(setup, options, files = {}) {
  const home = scratch({ ...FILES, ...files });
  return { ...openShell(setup, home, options), home };
}

describe.each(Object.keys(SETUPS))("in %s", (setup) => {
  const it = test.skipIf(isMissing(setup));

  it("Tab completes what can come next, and runs nothing", async () => {
    const shell = open(setup, { names: ["tool", "my-tool.js"] });
    await shell.load(tool);
    for (const [kind, cases] of Object.entries(CASES)) {
      const calls = await shell.run(cases.map(([keys]) => `tool ${keys}`));
      const got = cases.map(([keys, ...words], index) => [keys, ...calls[index].slice(-words.length)]);
      expect.soft(got, kind).toEqual(cases);
    }
    await shell.load({ ...tool, name: "@acme/my-tool.js", commands: [{ name: "burn" }] });
    expect(await shell.run(["my-tool.js bu\t", "tool bu\t"])).toEqual([["burn"], ["build"]]);
    await shell.run(["tool bu\t $(touch ran) --js\t\u0015tool"]);
    expect(existsSync(join(shell.home, "work/ran"))).toBe(false);
  });
});

describe.each(["zsh", "fish"])("%s", (setup) => {
  const it = test.skipIf(isMissing(setup));

  it("shows descriptions as they were written", async () => {
    const shell = open(setup);
    await shell.load({ ...tool, commands: [tool.commands[0], { name: "other" }] });
    shell.type("tool \t");
    await expect.poll(shell.screen, { timeout: 20_000 }).toContain(tool.commands[0].summary);
    shell.type("--ver\t");
    await expect
      .poll(shell.screen, { timeout: 20_000 })
      .toMatch(/--version .*Print tool's version\.(?! Then)/);
  });

  it("loads a script from its folder at the first Tab", async () => {
    const { file, setUp } = {
      zsh: { file: "found/_tool", setUp: "fpath=(~/found $fpath); autoload -Uz compinit; compinit -u" },
      fish: { file: "found/tool.fish", setUp: "set fish_complete_path ~/found" },
    }[setup];
    const shell = open(setup, { setUp }, { [file]: completionScript(tool, setup) });
    expect(await shell.run(["tool bu\t", "tool rem\t"])).toEqual([["build"], ["remote"]]);
  });
});

test.skipIf(isMissing("bash with bash-completion"))(
  "bash-completion loads a script at the first Tab, also after a command that runs another",
  async () => {
    const shell = open("bash with bash-completion");
    writeFiles(shell.home, {
      ".local/share/bash-completion/completions/tool": completionScript(tool, "bash"),
    });
    expect(await shell.run(["tool db:m\t", "eval tool build --target=node:1\t"])).toEqual([
      ["db:migrate"],
      ["build", "--target=node:18"],
    ]);
  },
);

test.skipIf(isMissing("bash")).each([`\${X:-a b}`, `\${X:-\${Y:-a b} c}`, "{a"])(
  "bash takes %s for one word",
  async (word) => {
    const shell = open("bash");
    await shell.load(tool);
    const [call] = await shell.run([`tool --token ${word} bu\t`]);
    expect(call.at(-1)).toBe("build");
  },
);

test.skipIf(isMissing("zsh")).each(["ksharrays", "shwordsplit", "nounset", "kshglob shglob"])(
  "zsh with %s keeps the user's completions",
  async (options) => {
    const setUp = `autoload -Uz compinit; compinit -u; _own() { compadd mine; }; compdef _own own; setopt ${options}`;
    const shell = open("zsh", { names: ["tool", "own"], setUp });
    await shell.load(tool);
    expect(shell.screen()).not.toMatch(/script:\d+:/);
    expect(await shell.run(["tool bu\t", "own m\t"])).toEqual([["build"], ["mine"]]);
  },
);
