import { renderHelp } from "helpwright";
import { describe, expect, test } from "vitest";
import { ferry, page } from "../../support/index.js";

describe("choosing a page", () => {
  test("an alias leads to the same page", () => {
    expect(renderHelp(ferry, { path: ["machine", "ls"] })).toMatch(
      /^ferry machine list - Show every machine\n/,
    );
  });

  test("an unknown name suggests near ones, but no hidden one", () => {
    expect(() => renderHelp(ferry, { path: ["machine", "lst"] })).toThrow(
      'ferry machine has no command "lst". Did you mean "list" or "ls"?',
    );
    expect(() => renderHelp(ferry, { path: ["selftes"] })).toThrow(/"selftes"\.$/);
  });

  test("a hidden command has a page of its own and no other trace", () => {
    expect(renderHelp(ferry, { path: ["selftest"] })).toContain("Exercise the wire protocol");
    expect(renderHelp(ferry, { all: true, long: true })).not.toMatch(/selftest|trace-wire|packet/);
  });

  test("a hidden option is gone from groups, branches and other options' notes", () => {
    const options = [
      { flags: ["--secret"], hidden: true, group: "Secrets" },
      { flags: ["--open"], requires: ["--secret"], implies: ["--secret=1"] },
    ];
    const branches = [{ when: { subject: "--secret" }, options: [{ flags: ["--secret-key"] }] }];
    expect(renderHelp({ options, branches, exclusive: [["--open", "--secret"]] })).toBe(
      "Usage: [options]\n\nOptions:\n  --open",
    );
  });

  test("global options are inherited at any depth, less the flags that are taken", () => {
    const leaf = { name: "c", options: [{ flags: ["-v"], description: "Own" }] };
    const options = [
      { flags: ["-v", "--verbose"], description: "Above", global: true },
      { flags: ["--local"] },
    ];
    expect(
      renderHelp({ name: "a", options, commands: [{ name: "b", commands: [leaf] }] }, { path: ["b", "c"] }),
    ).toBe(page`
      a b c

      Usage: a b c [options]

      Options:
        -v   Own

      Global options:
        --verbose   Above
    `);
  });

  test("details show only in long help", () => {
    expect(renderHelp(ferry, { path: ["ship"] })).not.toContain("The wait starts");
    expect(renderHelp(ferry, { path: ["ship"], long: true })).toContain("The wait starts");
  });

  test("the whole tree has every command, and each global option once", () => {
    const text = renderHelp(ferry, { all: true });
    expect(text.match(/^ferry( \w+)*(?= - |$)/gm)).toEqual(
      ["ship", "rollback", "machine", "machine add", "machine list", "push"].map((name) => `ferry ${name}`),
    );
    expect(text.match(/The fleet to work on/g)).toHaveLength(1);
  });

  test("one page reads nothing of the other pages' contents", () => {
    const unreadable = Object.defineProperty([], 0, { get: () => expect.unreachable() });
    const help = {
      name: "a",
      commands: [{ name: "b", options: unreadable, commands: unreadable }, { name: "c" }],
    };
    expect(renderHelp(help)).toContain("  b\n  c");
    expect(renderHelp(help, { path: ["c"] })).toBe("a c\n\nUsage: a c");
  });
});
