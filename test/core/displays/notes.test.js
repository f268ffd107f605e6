import { clip, createRenderer, inline, notesOf, renderHelp, vertical } from "helpwright";
import { html, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { kiln, override } from "../../support/kiln.js";

describe("notes", () => {
  test("that are a block go under the description", () => {
    const renderer = override("note-list", (notes, { show }) =>
      vertical(notes.map((note) => show("note", note))),
    );
    expect(renderer.render(kiln)).toContain(
      "Heat\n                  [default: 900]\n                  [env: TOP]\n",
    );
  });

  test("before a block stay on the description's line", () => {
    const renderer = override("note", (note, { base }) =>
      note.id === "env" ? vertical(["- a", "- b"]) : base(note),
    );
    expect(renderer.render(kiln)).toMatch(/Heat \[default: 900\]\n {18}- a\n {18}- b\n/);
    expect(renderer.render(kiln, { format: markdown })).toContain("\n  * a\n  * b\n");
  });

  test("of line breaks alone are none", () => {
    const program = { ...kiln, options: [...kiln.options, { metavar: "POT" }] };
    expect(
      override("option-notes", (option, { base }) => inline`${base(option)}\n${""}`).render(program),
    ).toBe(createRenderer().render(program));
  });

  test("outlast a clipped summary", () => {
    const renderer = override("command-help", (page, { base }) => clip(base(page)));
    expect(renderer.render(kiln, { width: 40 })).toMatch(/\.\.\.\n +\[deprecated\]/);
    expect(renderer.render(kiln, { format: html })).toBe(createRenderer().render(kiln, { format: html }));
  });

  test("can be listed, with their option", () => {
    const renderer = override("option-help", (option, { setting }) =>
      notesOf(option, setting("labels"))
        .map((note) => `${note.option.flags[0]}=${note.value}`)
        .join(),
    );
    expect(renderer.render(kiln)).toContain("-t=900,-t=TOP");
  });
});

test("notes", async () => {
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
  expect((await cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) })).stdout).not.toMatch(
    /secret|oneRequired/i,
  );
});
