import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { renderHelp } from "helpwright";
import { describe, expect, test } from "vitest";
import { node, notes, tsc, writeFiles } from "../../support/index.js";
import { project } from "../../support/project.js";
import { isWine, skipUnless } from "../../support/system.js";

const ci = { CI: "true" };
const IMPORTS =
  'import "helpwright/vitest"; import { describe, expect, test } from "vitest"; import help from "./help.json";';
// The reporter of vitest 5 needs this, which Node 20 lacks.
const GROUP_BY =
  "data:text/javascript,Map.groupBy ??= (all, key) => [...all].reduce((map, each) => map.set(key(each), [...(map.get(key(each)) ?? []), each]), new Map())".replaceAll(
    "?",
    "%3F",
  );
const passed = (pattern) => ({ status: 0, output: expect.stringMatching(pattern) });
const failed = (pattern) => ({ status: 1, output: expect.stringMatching(pattern) });

const canLinkVitest = skipUnless(
  !isWine,
  "wine makes no links, and vitest is too large to copy for each test",
);

describe.runIf(canLinkVitest).each(["vitest3", "vitest", "vitest5"])("under a real %s", (installed) => {
  function setUp(tests, { types } = {}) {
    const cwd = project(
      {
        "package.json": '{ "type": "module" }',
        "help.json": JSON.stringify(notes),
        "cli.test.js": IMPORTS + tests,
      },
      { vitest: installed, inversify: "inversify", "@types": "@types" },
      { helpwright: true, types },
    );
    const vitest = (env, ...args) => {
      const { status, stdout, stderr } = node(
        ["--import", GROUP_BY, "node_modules/vitest/vitest.mjs", "run", ...args],
        {
          cwd,
          env: { NO_COLOR: "1", ...env },
        },
      );
      return { status, output: stdout + stderr };
    };
    return {
      cwd,
      vitest,
      parent: join(cwd, "__help__/cli.test.js"),
      change: (help) => writeFiles(cwd, { "help.json": JSON.stringify(help) }),
    };
  }

  test("files are written, compared, updated and removed, and each is reported", () => {
    const { cwd, vitest, parent, change } = setUp(
      'test("the help", () => expect(help).toMatchHelpSnapshots());',
    );
    const folder = join(parent, "the-help");
    expect(vitest(ci)).toEqual(failed(/notes\.help\.txt is missing/));
    expect(existsSync(folder)).toBe(false);
    expect(vitest({})).toEqual(passed(/Snapshots +3 written/));

    const top = readFileSync(join(folder, "notes.help.txt"), "utf8");
    writeFiles(folder, {
      "notes.help.txt": `\uFEFF${top.replaceAll("\n", "\r\n")}`,
      "README.txt": "Not a snapshot",
    });
    expect(vitest(ci).status).toBe(0);
    writeFiles(folder, { "notes-gone.help.txt": "" });
    expect(vitest(ci)).toEqual(failed(/notes-gone\.help\.txt is left over/));

    change({
      ...notes,
      summary: "Changed",
      commands: notes.commands.map((command) => ({ ...command, footer: [`End of ${command.name}`] })),
    });
    expect(vitest({})).toEqual(
      failed(
        /notes\.help\.txt differs.*\n\+ notes 2.1.0 - Changed\n.*notes-add\.help\.txt differs.*\+ End of add.*notes-list\.help\.txt differs.*\+ End of list/s,
      ),
    );
    rmSync(join(folder, "notes-add.help.txt"));
    renameSync(join(folder, "notes-list.help.txt"), join(folder, "notes-List.help.txt"));
    expect(vitest(ci, "-u")).toEqual(passed(/1 written.*2 updated.*removed.*notes-gone\.help\.txt/s));
    expect(readdirSync(folder).sort()).toEqual([
      "README.txt",
      "notes-add.help.txt",
      "notes-list.help.txt",
      "notes.help.txt",
    ]);

    writeFiles(cwd, {
      "cli.test.js": `${IMPORTS} test("renamed", () => expect(help).toMatchHelpSnapshots()); test("other", () => expect({}).toMatchHelpSnapshots());`,
    });
    expect(vitest({})).toEqual(passed(/3 obsolete.*the-help/s));
    expect([vitest({}, "-u", "-t", "other").status, readdirSync(folder).length]).toEqual([0, 4]);
    expect(vitest({}, "-u").status).toBe(0);
    expect([readdirSync(folder), readdirSync(join(parent, "renamed")).length]).toEqual([["README.txt"], 3]);
  });

  test("tests with one long prefix get a folder each, and a folder of the first format is still read", () => {
    const prefix = "x".repeat(80);
    const { cwd, vitest, parent, change } = setUp(
      `describe("${prefix}", () => { test("a", () => expect({ name: help.name }).toMatchHelpSnapshots()); test("b", () => {}); });`,
    );
    const stored = { [`${prefix.slice(0, 72)}/notes.help.txt`]: `${renderHelp({ name: "notes" })}\n` };
    writeFiles(parent, stored);
    expect(vitest(ci).status).toBe(0);
    writeFiles(parent, { [Object.keys(stored)[0]]: "other\n" });
    expect(vitest({})).toEqual(failed(/differs/));
    writeFiles(cwd, {
      "cli.test.js": `${IMPORTS} describe("${prefix}", () => test.each(["a", "b"])("%s", (name) => expect({ name }).toMatchHelpSnapshots()));`,
    });
    change({});
    expect([vitest({}, "-u").status, vitest(ci).status]).toEqual([0, 0]);
    expect(
      readdirSync(parent)
        .map((folder) => readdirSync(join(parent, folder)))
        .sort(),
    ).toEqual([["a.help.txt"], ["b.help.txt"]]);
  });

  test("a second claim, and the global expect in a concurrent test, are refused", () => {
    const { vitest, parent } = setUp(`
      test.each(["a", "b"])("shared %s", (name) => expect({ name }).toMatchHelpSnapshots({ dir: "one" }));
      let tries = 0;
      test("retried", { retry: 1 }, () => { expect(help).toMatchHelpSnapshots(); expect(tries++).toBe(1); });
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      for (const [name, ms] of [["slow", 40], ["quick", 5]]) test.concurrent(name, async ({ expect }) => { await pause(ms); expect({ name }).toMatchHelpSnapshots(); });
      test("between", () => {});
      for (const ms of [40, 5]) test.concurrent("global " + ms, async () => { await pause(ms); expect(help).toMatchHelpSnapshots(); });`);
    expect(vitest({})).toEqual(
      failed(
        /^(?=.*Tests +3 failed \| 5 passed).*already holds the snapshots of "shared a"\. Give each call a dir.*take expect from the test's context/s,
      ),
    );
    expect(
      readdirSync(parent, { recursive: true })
        .filter((name) => /^(?!retried).*txt/.test(name))
        .sort(),
    ).toEqual(["quick/quick.help.txt", "slow/slow.help.txt"]);
  });

  test("an interface gains what is added, fails on a break, and -u says what it accepts", () => {
    const { vitest, change } = setUp('test("interface", () => expect(help).toKeepInterface());');
    expect(vitest(ci)).toEqual(failed(/interface\.help\.json is missing/));
    expect(vitest({})).toEqual(passed(/1 written/));
    change({ ...notes, summary: "Changed", options: [...notes.options, { flags: ["--new"] }] });
    expect(vitest(ci)).toEqual(passed(/is behind this version.*--new is added/s));
    expect(vitest({})).toEqual(passed(/1 updated/));
    change(notes);
    expect(vitest({})).toEqual(failed(/Breaking \(1\):\n +notes +--new is removed\n/));
    expect(vitest({}, "-u")).toEqual(passed(/Accepted by -u.*--new is removed/s));
    expect(vitest(ci)).toEqual(passed(/^(?!.*behind)/s));
  });

  test("an interface of an earlier revision passes in silence, and is stored anew outside CI", () => {
    const { vitest, change } = setUp('test("interface", () => expect(help).toKeepInterface());');
    vitest({});
    change({ ...notes, actual: { revision: 2 } });
    expect(vitest(ci)).toEqual(passed(/^(?!.*not protected)/s));
    expect(vitest({})).toEqual(passed(/1 updated/));
  });

  test("a promise is refused and nothing is stored, and a change on every page is shown once", () => {
    const { vitest, change, parent } = setUp(`
      test("forgot", () => expect(Promise.resolve(help)).toKeepInterface());
      test("awaited", () => expect(Promise.resolve(help)).resolves.toMatchHelpSnapshots({ width: [40, 80] }));`);
    expect(vitest({})).toEqual(failed(/^(?=.*1 failed \| 1 passed).*got a promise\. Put await before it/s));
    expect(readdirSync(parent)).toEqual(["awaited"]);
    change({ ...notes, options: notes.options.with(0, { ...notes.options[0], description: "Reworded" }) });
    const { output } = vitest({}, "-t", "awaited");
    // vitest 3 prints a message twice.
    expect([...new Set(output.match(/\S+ differs|The same words differ in.*/g))]).toEqual([
      "notes.help.txt differs",
      "The same words differ in notes-add.help.txt, notes-list.help.txt",
    ]);
  });

  test("the matchers' types merge with vitest's", () => {
    const { cwd } = setUp("", { types: true });
    writeFiles(cwd, {
      "a.ts":
        'import "helpwright/vitest"; import { expect } from "vitest"; expect({}).toMatchHelpSnapshots({ width: 40 }); expect({}).toKeepInterface();',
    });
    // vitest's own declarations name packages that a project need not have.
    expect(
      tsc(["a.ts"], cwd)
        .stdout.split("\n")
        .filter((line) => /^a\.ts|helpwright\/dist|TS2428/.test(line)),
    ).toEqual([]);
  });
});
