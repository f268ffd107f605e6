import { fromCitty } from "helpwright/citty";
import { fromYargs } from "helpwright/yargs";
import { afterEach, expect, test, vi } from "vitest";
import yargs from "yargs";

const { argv } = process;
afterEach(() => {
  process.argv = argv;
  vi.unstubAllEnvs();
});

test("under this test runner, a program with no name is called cli", async () => {
  const help = await fromYargs(yargs([]).example("$0 fire"));
  expect([help.name, help.examples]).toEqual(["cli", [{ command: "cli fire" }]]);
  expect((await fromCitty({})).name).toBe("cli");
  expect((await fromYargs(yargs([]).scriptName("kiln"))).name).toBe("kiln");
});

test.each([
  ["/app/node_modules/tinypool/dist/entry/process.js", "", "cli"],
  ["/app/node_modules/.bin/jest", "", "cli"],
  ["/app/node_modules/jest-worker/build/workers/processChild.js", "", "cli"],
  ["C:\\app\\node_modules\\mocha\\bin\\mocha.js", "", "cli"],
  ["/app/src/help.test.ts", "", "cli"],
  ["/app/test/help.js", "child-v8", "cli"],
  ["/app/test/help.js", "", "help.js"],
  ["/app/bin/kiln.js", "child-v8", "kiln.js"],
  ["/app/node_modules/avatar/bin/kiln.js", "", "kiln.js"],
])("in the script %s, with NODE_TEST_CONTEXT=%s, it is called %s", async (script, context, name) => {
  process.argv = [process.execPath, script];
  vi.stubEnv("NODE_TEST_CONTEXT", context);
  expect((await fromCitty({})).name).toBe(name);
});
