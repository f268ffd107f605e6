import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { printHelp, renderHelp } from "helpwright";
import { beforeAll, describe, expect, test } from "vitest";
import { ensureBuilt } from "../../support/built-file.js";
import { collector, ferry, notes, root, scratch, script, writeFiles } from "../../support/index.js";
import { hasSh } from "../../support/system.js";

const terminal = { isTTY: true, columns: 60 };

test.each([
  [{}, {}, { width: 80 }],
  [terminal, {}, { width: 60, color: true }],
  [terminal, { NO_COLOR: "1" }, { width: 60 }],
  [terminal, { NO_COLOR: "" }, { width: 60, color: true }],
  [terminal, { TERM: "dumb" }, { width: 60 }],
  [terminal, { FORCE_COLOR: "0" }, { width: 60 }],
  [terminal, { FORCE_COLOR: "off" }, { width: 60 }],
  [terminal, { NODE_DISABLE_COLORS: "1" }, { width: 60 }],
  [terminal, { CLICOLOR: "0" }, { width: 60 }],
  [terminal, { TERM_PROGRAM: "WezTerm" }, { width: 60, color: true, hyperlinks: true }],
  [{}, { FORCE_COLOR: "1", COLUMNS: "50" }, { width: 50, color: true }],
  [{ isTTY: true, columns: 0 }, { COLUMNS: "wide", NO_COLOR: "1" }, { width: 80 }],
  [{ isTTY: true, columns: 300 }, { NO_COLOR: "1" }, { width: 120 }],
])("a stream like %o with %o is written as %o", async (facts, env, options) => {
  const stream = collector(facts);
  await printHelp(ferry, { stream, env });
  expect(stream.text).toBe(`${renderHelp(ferry, options)}\n`);
});

test("a locale without UTF-8 gets ASCII rules", async () => {
  const stream = collector();
  await printHelp(notes, { stream, env: { LANG: "C" }, all: true });
  expect(stream.text).toContain(`\n${"-".repeat(80)}\n`);
});

test("an environment that may not be read, as under Deno, gives the defaults", () => {
  const code = `import { printHelp } from "helpwright"; await printHelp({ name: "a" });
    const refuse = () => { throw new Error("not allowed"); };
    process.env = new Proxy({}, { get: refuse, getOwnPropertyDescriptor: refuse, ownKeys: refuse }); await printHelp({ name: "b" });`;
  expect(script(code)).toMatchObject({ status: 0, stdout: "a\n\nUsage: a\nb\n\nUsage: b\n" });
});

test("a failure other than a closed pipe is reported", async () => {
  await expect(
    printHelp(notes, { stream: { write: (_, done) => done(new Error("disk full")) } }),
  ).rejects.toThrow("disk full");
});

test("a write that never calls back, as in a mock, does not hang", async () => {
  const written = [];
  for (const stream of [{}, new PassThrough()]) {
    await printHelp(notes, {
      stream: Object.assign(stream, { write: (text) => written.push(text) }),
      env: {},
    });
  }
  expect(written).toEqual([`${renderHelp(notes)}\n`, `${renderHelp(notes)}\n`]);
});

describe.runIf(hasSh())("pipes", () => {
  beforeAll(ensureBuilt);
  const CODE = `import { printHelp } from "helpwright"; await printHelp({ description: "word ".repeat(200000) }); console.error("went on"); process.exit(0)`;
  const into = (reader) =>
    spawnSync("sh", ["-c", `"$0" --input-type=module -e '${CODE}' | ${reader}`, process.execPath], {
      cwd: root,
      encoding: "utf8",
    });

  test("every byte reaches a slow reader", () => {
    expect(into("(sleep 0.5; wc -w)").stdout.trim()).toBe("200000");
  });

  test("a closed one is quiet, and the program goes on", () => {
    expect(into("head -c 4")).toMatchObject({ stdout: "word", stderr: "went on\n" });
  });
});

describe("the pager", () => {
  async function paged(facts, env, programs = []) {
    const folder = scratch();
    const record = join(folder, "record");
    for (const name of programs) {
      writeFiles(folder, { [name]: `#!/bin/sh\necho ${name} "$@" > ${record}; /bin/cat >> ${record}` });
      spawnSync("chmod", ["+x", join(folder, name)]);
    }
    const stream = collector(facts);
    await printHelp(notes, { stream, pager: true, color: false, env: { PATH: folder, ...env } });
    return { direct: stream.text, paged: existsSync(record) ? readFileSync(record, "utf8") : "" };
  }
  const short = { isTTY: true, rows: 5 };
  const text = `${renderHelp(notes)}\n`;

  test.runIf(hasSh())("is PAGER with its arguments, else less, else more, else none", async () => {
    expect(await paged(short, { PAGER: "mine -x 'a b'" }, ["mine", "less"])).toEqual({
      direct: "",
      paged: `mine -x a b\n${text}`,
    });
    expect((await paged(short, { PAGER: "absent" }, ["less", "more"])).paged).toBe(`less\n${text}`);
    expect((await paged(short, {}, ["more"])).paged).toBe(`more\n${text}`);
    expect(await paged(short, {})).toEqual({ direct: text, paged: "" });
  });

  test("is not used for a pipe, or for help that fits", async () => {
    expect(await paged({ rows: 5 }, {}, ["less"])).toEqual({ direct: text, paged: "" });
    expect(await paged({ isTTY: true, rows: 50 }, {}, ["less"])).toEqual({ direct: text, paged: "" });
  });

  test("may quit early", async () => {
    const stream = collector(short);
    await printHelp(
      { description: "word ".repeat(100_000) },
      { stream, pager: true, env: { PAGER: "exit 0" } },
    );
    expect(stream.text).toBe("");
  });
});

test("many writes at once share one listener, which goes when they are done", async () => {
  const stream = new PassThrough();
  const writes = Array.from({ length: 20 }, () => printHelp(notes, { stream }));
  expect(stream.listenerCount("error")).toBe(1);
  stream.resume();
  await Promise.all(writes);
  await new Promise(setImmediate);
  expect(stream.listenerCount("error")).toBe(0);
});
