import { createRenderer, renderHelp } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { expect, test } from "vitest";

test("a title is one tidy line, with the name once", () => {
  expect(renderHelp({ name: "t", version: "Core: 1.0\nLids: 2.0\n", summary: "   Keep jars" })).toMatch(
    /^t Core: 1.0, Lids: 2.0 - Keep jars\n/,
  );
  expect(renderHelp({ name: "t", version: "t@1.0" })).toMatch(/^t@1.0\n/);
});

test.each(["oven 1.0", "Oven 1.0", "oven@1.0"])("the version %s shows the name once", (version) => {
  for (const format of [undefined, man, markdown, html]) {
    const text = createRenderer().render({ name: "oven", version }, { format });
    expect(text).toContain(version);
    expect(text).not.toMatch(/oven oven/i);
  }
});
