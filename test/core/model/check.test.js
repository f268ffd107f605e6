import { HelpError, renderHelp } from "helpwright";
import { describe, expect, test } from "vitest";
import { notes } from "../../support/index.js";

describe("bad input", () => {
  const nested = (depth) => ({ name: "n", commands: depth > 0 ? [nested(depth - 1)] : [] });

  test.each([
    [null, {}, "help: expected an object, got null"],
    [
      { commands: [{}, {}, { name: "c", options: [{ flags: "-x" }] }] },
      { path: ["c"] },
      'commands[2].options[0].flags: expected a list, got "-x"',
    ],
    [{ options: [null] }, {}, "options[0]: expected an object, got null"],
    [{ commands: [null] }, { path: ["x"] }, "commands[0]: expected an object, got null"],
    [{ summary: 3 }, {}, "summary: expected a string or { markup }, got 3"],
    [{ branches: [{}] }, {}, 'branches[0]: expected a "when" field, got an object'],
    [
      { sections: [{ title: "T", blocks: [{ verbatim: 1 }] }] },
      {},
      "sections[0].blocks[0].verbatim: expected a string, got 1",
    ],
    [{}, { path: "add" }, 'path: expected a list, got "add"'],
    [{}, { format: "man" }, 'format: expected a format from "helpwright/formats", got "man"'],
  ])("%j", (help, options, message) => {
    expect(() => renderHelp(help, options)).toThrow(new HelpError(message));
  });

  test.each([0, -1, 1.5, Number.NaN, "80"])("a width of %o", (width) => {
    expect(() => renderHelp(notes, { width })).toThrow("width: expected a whole number from 1 up");
  });

  test("depth and cycles", () => {
    expect(renderHelp(nested(64), { all: true, width: Infinity })).toContain(`Usage:${" n".repeat(65)}`);
    expect(() => renderHelp(nested(65), { all: true })).toThrow("nested over 64 deep");
    const loop = { name: "loop", commands: [] };
    loop.commands.push(loop);
    expect(() => renderHelp(loop)).toThrow("commands[0]: a command contains itself");
    const branch = { when: { subject: "x" }, branches: [] };
    branch.branches.push(branch, branch);
    expect(() => renderHelp({ branches: [branch] })).toThrow("in a cycle");
  });
});
