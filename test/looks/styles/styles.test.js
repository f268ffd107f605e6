import { stripVTControlCharacters } from "node:util";
import { createRenderer } from "helpwright";
import { classic, compact, grouped, manual, panels, themes, tree } from "helpwright/styles";
import { expect, test } from "vitest";
import { ferry, page } from "../../support/index.js";

const render = (style, help, options) => createRenderer().use(style).render(help, options);

test("classic", () => {
  const options = [
    {
      flags: ["-q", "--quiet"],
      metavar: "BOOL",
      description: "Print nothing but the errors that stop the whole job",
    },
    { flags: ["--tag"], metavar: "[CHAR]" },
  ];
  expect(
    render(classic, {
      name: "jar",
      commands: [{ name: "seal", summary: "close it", isDefault: true, options }],
    }),
  ).toBe(page`
    jar

    USAGE

      jar [seal]

    COMMANDS

      (seal) [OPTIONS]          close it

    jar (seal) - close it

      jar seal [-q|--quiet] [--tag]

      -q,--quiet BOOL          Print nothing but the errors that stop the whole
                               job
      --tag STRING
  `);
});

test("compact", () => {
  const options = [
    { metavar: "JAR", description: "Which." },
    { flags: ["-l", "--lid"], metavar: "KIND", description: "Lid." },
    { flags: ["--size"], metavar: ["W", "H"], description: "Size." },
  ];
  expect(render(compact, { header: ["jar JAR"], options, footer: ["Bye."] })).toBe(page`
    jar JAR

      JAR             Which.
      -l, --lid=KIND  Lid.
      --size W H      Size.

    Bye.
  `);
});

test("tree merges commands that say the same, and nests branches", () => {
  const options = [{ flags: ["--lid"], metavar: "kind", description: "Lid" }];
  const branches = [
    { when: { subject: "--lid", values: ["cork"] }, options: [{ flags: ["--wax"], description: "Wax it" }] },
  ];
  expect(
    render(tree, {
      name: "jar",
      commands: [
        { name: "a", options },
        { name: "b", options },
        { name: "c", branches },
      ],
    }),
  ).toBe(page`
    Usage: jar <command> ...

      <command>                             One of a, b, c

      When command is one of a, b:
        [--lid <kind>]                      Lid (optional)

      When command is c:

        When --lid is cork:
          --wax                             Wax it
  `);
});

test("grouped sorts and shortens", () => {
  const commands = [
    { name: "z", summary: "Short. More.", group: "G" },
    {
      name: "a",
      summary: "A sentence that is much too long for its line",
      group: { title: "G", description: "About G" },
    },
  ];
  expect(
    render(
      grouped,
      {
        name: "jar",
        version: "1",
        commands,
        options: [{ flags: ["-o"] }, { flags: ["-r"], required: true }],
      },
      { width: 36 },
    ),
  ).toBe(page`
    Usage: jar [options] -r <command>
    Version: 1
    ------------------------------------

    G:
      About G
      a  A sentence that is much too...
      z  Short.
    ------------------------------------

    Required arguments:
      -r

    Optional arguments:
      -o
  `);
});

test("manual indents by 7, and item text by 4 more", () => {
  expect(render(manual, { name: "jar", options: [{ flags: ["-q"], description: "Quiet" }] })).toBe(page`
    NAME
           jar

    SYNOPSIS
           jar [options]

    OPTIONS
           -q
               Quiet
  `);
});

test("panels falls back to ASCII", () => {
  expect(render(panels, ferry)).toContain("╭─ Commands ─");
  expect(render(panels, ferry, { ascii: true })).toMatch(/^[ -~\n]*\+- Commands -[ -~\n]*$/);
});

test.each(Object.keys(themes))("the %s theme colours every style and changes no text", (name) => {
  for (const style of [classic, compact, grouped, manual, panels, tree]) {
    const coloured = createRenderer().use(style).set("theme", themes[name]).render(ferry, { color: true });
    expect(coloured).toContain(themes[name].flag("--json"));
    expect(stripVTControlCharacters(coloured)).toBe(render(style, ferry));
  }
});
