import { createRenderer, renderHelp, styled } from "helpwright";
import { html, man, svg } from "helpwright/formats";
import { panels } from "helpwright/styles";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { notes } from "../../support/index.js";
import { parseHtml, textIn } from "../../support/read-back.js";
import { renderDrawn } from "./drawn.js";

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

describe("in a picture", () => {
  const linesOf = (text) => renderDrawn(text, svg).split("\n").slice(3, -1);
  const withCodes = (codes) =>
    createRenderer()
      .set("theme", { flag: (text) => `\x1b[${codes}m${text}\x1b[0m` })
      .override("page", () => styled("flag", "a"))
      .render({}, { format: svg })
      .split("\n")
      .slice(3, -1);

  test.each([
    ["1;0", ""],
    ["30", ' fill="#4b5560"'],
    ["37", ' fill="#d3d9df"'],
    ["97", ' fill="#ffffff"'],
    ["98", ""],
    ["38;5;15", ' fill="#ffffff"'],
    ["38;5;16", ' fill="#000000"'],
    ["38;5;67", ' fill="#5f87af"'],
    ["38;5;232", ' fill="#080808"'],
    ["38;2;1;2;3", ' fill="#010203"'],
    ["58;5;1", ""],
    ["1", ' font-weight="bold"'],
    ["2", ' fill-opacity=".6"'],
    ["3", ' font-style="italic"'],
    ["4;9", ' text-decoration="underline line-through"'],
    ["7", ' fill="#171c22"'],
  ])("the code %s gives text the attributes %j", (codes, attributes) => {
    expect(withCodes(codes).at(-1)).toContain(`<tspan x="18"${attributes}>a<`);
  });

  test.each([
    ["41", "#f2777a"],
    ["101", "#ff9a9c"],
    ["48;5;232", "#080808"],
    ["7", "#e1e6eb"],
  ])("the code %s gives the background %s", (codes, fill) => {
    expect(withCodes(codes)[0]).toBe(`<rect x="18" y="18" width="9" height="20" fill="${fill}"/>`);
  });

  test("text of three cells or more is stretched to the grid, and a blank line has no element", () => {
    expect(linesOf("ab\n\nabc")).toEqual([
      '<text y="33" xml:space="preserve"><tspan x="18">ab</tspan></text>',
      '<text y="73" xml:space="preserve"><tspan x="18" textLength="27">abc</tspan></text>',
    ]);
  });

  test.each([
    ["│", "M22.5 28.5L22.5 18M22.5 28.5L22.5 38"],
    ["╭", "M22.5 38V32.5Q22.5 28.5 27 28.5"],
    ["╯", "M22.5 18V24.5Q22.5 28.5 18 28.5"],
  ])("%s is drawn as a path", (character, path) => {
    expect(linesOf(character)[0]).toBe(`<path d="${path}" fill="none" stroke="#e1e6eb"/>`);
  });

  test("the title is the command's name", () => {
    expect(renderDrawn("a", svg, { name: "t" })).toContain("<title>t</title>");
  });
});
