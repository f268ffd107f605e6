import { createRenderer, renderHelp } from "helpwright";
import { html, man, svg } from "helpwright/formats";
import { panels } from "helpwright/styles";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { notes } from "../../support/index.js";
import { parseHtml, textIn } from "../../support/read-back.js";

describe("svg", () => {
  const help = {
    name: "t",
    options: [{ flags: ["--a"], description: "日本 <b> & 👩‍👩‍👧 \x1b[38;5;196;48;2;1;2;3mred\x1b[0m end" }],
  };
  const renderer = createRenderer()
    .use(panels)
    .set("theme", { flag: (text) => `\x1b[93m${text}\x1b[39m` });
  const source = renderer.render(help, { format: svg, width: 50 });

  test("holds the terminal's text, each piece in its own cells", () => {
    const lines = parseHtml(source).nodes.filter(({ nodeName }) => nodeName === "text");
    expect(lines.map(textIn)).toEqual(renderer.render(help, { width: 50 }).split("\n").filter(Boolean));
    for (const { childNodes } of lines) {
      const cells = childNodes.map(({ attrs }) => (attrs.find(({ name }) => name === "x").value - 18) / 9);
      expect(cells).toEqual(
        childNodes.map((_, index) => stringWidth(childNodes.slice(0, index).map(textIn).join(""))),
      );
    }
  });

  test("has the theme's colours and the author's, and needs nothing else", async () => {
    expect(source).toMatch(/fill="#010203".*fill="#f5dc94">--a<.*fill="#ff0000">red</s);
    expect(source.replace("http://www.w3.org/2000/svg", "")).not.toMatch(/href|url\(|http|<script/);
    expect(
      (await cli(["render", "fixtures/notes.json", "-f", "svg"], { env: { COLUMNS: "30" } })).stdout,
    ).toBe(`${renderHelp(notes, { format: svg })}\n`);
  });
});

test.each([
  ["svg", svg],
  ["html", html],
  ["man", man],
])("%s drops noncharacters, wherever they are", (_, format) => {
  const helpWith = (mark) => ({
    name: `t${mark}x`,
    version: `1${mark}`,
    summary: `Süß${mark}`,
    options: [{ flags: [`--a${mark}`], description: `b${mark}` }],
    examples: [{ command: `t${mark}` }],
  });
  const source = renderHelp(helpWith("\uffff\ufffe\ufdd0"), { format });
  expect(source).not.toMatch(/[\ufffd-\uffff\ufdd0]|uFFF[D-F]|uFDD0/);
  expect(source).toMatch(/tx/i);
});
