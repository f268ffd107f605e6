// A Windows path is known by its shape, so these run on every system.

import { diffHelp, snapshot } from "helpwright/testing";
import { expect, test } from "vitest";
import { withSlashesInDefault } from "../../../src/tools/testing/machine-paths.ts";

const { raw } = String;

test.each([
  [raw`C:\Users\A Name\.p.json`, "~/.p.json"],
  [raw`"C:\\Users\\A Name\\.p.json"`, '"~/.p.json"'],
  [raw`c:\users\a name\x`, "~/x"],
  ["C:/Users/A Name/x", "~/x"],
  [raw`In C:\Users\A Name\my out\x or elsewhere`, "In ~/my out/x or elsewhere"],
  [raw`["C:\\Users\\A Name\\a","C:\\Users\\A Name\\b"]`, '["~/a","~/b"]'],
  [raw`C:\Users\A Name\a;C:\Users\A Name\b or C:\Users\A Name\c`, "~/a;~/b or ~/c"],
  [raw`C:\Users\A Name\a, split at \n`, raw`~/a, split at \n`],
  [raw`C:\Users\A Names\a`, raw`C:\Users\A Names\a`],
])("%s is masked as %s", (description, expected) => {
  const replace = { "C:\\Users\\A Name": "~" };
  expect(snapshot({ description }, { replace, width: Infinity }).split("\n").at(-1)).toBe(expected);
});

test("any other value is masked only in its own case", () => {
  expect(snapshot({ description: "/a/b /A/b" }, { replace: { "/a/b": "~" } })).toContain("~ /A/b");
});

test.each([
  ["dir", raw`out\man`, "out/man"],
  ["file", [raw`..\a b\c`, 1], ["../a b/c", 1]],
  ["dir", raw`C:\out`, raw`C:\out`],
  ["file", raw`\d+`, raw`\d+`],
  ["class", raw`App\Models`, raw`App\Models`],
])("on Windows, a <%s> with the default %j is stored with %j", (metavar, value, expected) => {
  expect(withSlashesInDefault({ metavar, default: value })).toEqual({ metavar, default: expected });
});

test.each([
  ["dir", raw`out\man`, "out/man", []],
  ["value", raw`<cwd>/my out\x`, "<cwd>/my out/x", []],
  ["dir", raw`out\man`, "out/doc", ["breaking"]],
  ["class", raw`App\Models`, "App/Models", ["breaking"]],
])("a <%s> whose default was stored as %s, and is now %s, gives %j", (metavar, was, is, levels) => {
  const version = (value) => ({ options: [{ flags: ["-x"], metavar, default: value }] });
  expect(diffHelp(version(was), version(is)).map(({ level }) => level)).toEqual(levels);
});
