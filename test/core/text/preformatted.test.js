import { stripVTControlCharacters } from "node:util";
import { renderBox, renderHelp } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { page } from "../../support/index.js";

describe("an author's layout", () => {
  const drawn = [
    "+------------+-----------------------+",
    "| jar        | what it is good for   |",
    "+------------+---------+",
  ];
  const listed = (summary, options) =>
    renderHelp({ commands: [{ name: "fill-every-jar", summary }] }, options).split(/Commands.*\n/)[1];
  const table = `Fill it\n${drawn.map((line) => `    ${line}`).join("\n")}`;
  const pick = "Pick one:\n  fast     skips every check that can be done later\n  careful  does not";

  test("a drawn table moves left as one, and wraps only if no line is wide enough", () => {
    expect(listed(table, { width: 50 }).split("\n").slice(1)).toEqual(
      drawn.map((line) => " ".repeat(12) + line),
    );
    expect(listed(table, { width: 38 }).split("\n").slice(-3)).toEqual(drawn);
    expect(
      listed(table, { width: 30 })
        .split("\n")
        .filter((line) => line.length > 30),
    ).toEqual([]);
    expect(stripVTControlCharacters(listed(table, { width: 50, color: true }))).toBe(
      listed(table, { width: 50 }),
    );
  });

  test("two columns wrap under the second", () => {
    expect(renderBox(pick, { width: 36 })).toBe(page`
      Pick one:
        fast     skips every check that
                 can be done later
        careful  does not
    `);
  });

  test("an indented command moves left, and indented prose wraps", () => {
    expect(renderBox("Try:\n        jar fill --with plums --to the-brim", { width: 37 })).toBe(
      "Try:\n  jar fill --with plums --to the-brim",
    );
    expect(renderBox("Mind:\n    the lid is tight, and needs a cloth", { width: 37 })).toBe(
      "Mind:\n    the lid is tight, and needs a\n    cloth",
    );
    expect(renderBox("One.  Then a long sentence\nTwo.  Another", { width: 22 })).toBe(
      "One.  Then a long\nsentence\nTwo.  Another",
    );
  });

  test("documents keep it too", () => {
    const help = { description: `${table}\nor:\n  $ jar fill\n${pick}` };
    expect(renderHelp(help, { format: markdown })).toContain(
      `\`\`\`text\n${drawn.join("\n")}\n\`\`\`\n\nor:\n\n\`\`\`text\n$ jar fill\n\`\`\`\n\nPick one:\n\n- fast: skips`,
    );
    expect(renderHelp(help, { format: man })).toMatch(/\.nf\n\$ jar fill\n\.fi.*\.TP\nfast\nskips/s);
    expect(renderHelp(help, { format: html })).toMatch(
      /<code>\$ jar fill<\/code><\/pre>.*<dt>careful<\/dt>/s,
    );
  });
});
