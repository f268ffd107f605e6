import fc from "fast-check";
import { createRenderer, renderHelp } from "helpwright";
import { markdown, renderFiles } from "helpwright/formats";
import { markdownText } from "helpwright/markdown";
import { classic, manual } from "helpwright/styles";
import { lint } from "markdownlint/sync";
import { format as prettier } from "prettier";
import { describe, expect, test } from "vitest";
import { textFrom } from "../../support/arbitraries.js";
import { ferry } from "../../support/index.js";
import { kiln } from "./awkward.js";

const SITES = ["github", "vitepress", "docusaurus", "starlight", "mkdocs", "hugo", "jekyll"];
const RULES = { "line-length": false, "no-inline-html": { allowed_elements: ["a"] } };

const rich = {
  name: "t",
  summary: "Use *one* or **two (2)**",
  description:
    "**Alone**\n\n- a\n  1. b\n  2. c\n- d\n\n3. e\n4. f\n\n| Lid | 用途 |\n| --- | --- |\n| `a\\|b` | jam |",
  options: [
    { flags: ["-a"], description: "Pick", details: "- x\n- y", choices: [{ value: "z", description: "Z" }] },
  ],
};

async function expectTidy(source) {
  expect(await prettier(source, { parser: "markdown" })).toBe(source);
  const { page } = lint({ strings: { page: source }, config: RULES });
  expect(
    page.map(({ ruleNames, lineNumber }) => `${ruleNames[1]}: ${source.split("\n")[lineNumber - 1]}`),
  ).toEqual([]);
}

describe.each(SITES)("prettier and markdownlint have nothing to say about %s", (site) => {
  const format = markdown({ site });

  test("linked files, one document, styles, and Markdown descriptions", async () => {
    for (const help of [ferry, { name: "t", examples: [{ command: "$ t --all" }] }])
      for (const source of renderFiles(help, { format }).values()) await expectTidy(source);
    await expectTidy(`${renderHelp(kiln, { format, all: true })}\n`);
    for (const style of [classic, manual])
      await expectTidy(`${createRenderer().use(style).render(ferry, { format })}\n`);
    await expectTidy(`${createRenderer().use(markdownText).render(rich, { format })}\n`);
  });

  test("any text", async () => {
    const text = textFrom([..."\"'\\`*_-+=#>:<[](){}|~$&!.,;@%^ aé1\n", "--", "{{", "...", " b "], 8);
    const property = fc.asyncProperty(text, (summary) => {
      const options = [{ flags: ["-a"], description: summary, details: summary }];
      return expectTidy(`${renderHelp({ name: "t", summary, options }, { format })}\n`);
    });
    await fc.assert(property, { seed: 20_240_607, numRuns: 40 });
  });
});
