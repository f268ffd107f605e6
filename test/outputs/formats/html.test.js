import { renderHelp } from "helpwright";
import { html, renderFiles } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { commandsOf } from "../../support/index.js";
import { parseHtml } from "../../support/read-back.js";

describe("html", () => {
  test("bullets and numbers become lists, nested as they are indented", () => {
    expect(
      renderHelp(
        { description: "Steps:\n1. one\n   - a\n     more\n   - b\n2. two\nDone" },
        { format: html({ fragment: true }) },
      ).replaceAll("\n", ""),
    ).toContain(
      '<p>Steps:</p><ol><li value="1">one<ul><li>a<br>more</li><li>b</li></ul></li><li value="2">two</li></ol><p>Done</p>',
    );
  });

  test("a right-to-left language turns the page, and not what is typed", () => {
    const help = { name: "t", options: [{ flags: ["--out"], description: "כמו --in" }] };
    expect(renderHelp(help, { format: html({ lang: "he" }) })).toMatch(
      /<html lang="he" dir="rtl">.*<pre dir="ltr".*<code dir="ltr"><span class="flag">--out.*כמו <bdi dir="ltr">--in<\/bdi>/s,
    );
    expect(renderHelp(help, { format: html({ lang: "de" }) })).not.toContain("dir=");
  });

  test("the side list is short before the current page, leads to every other, and grows with the commands", () => {
    const [few, many] = [100, 1000].map((count) => renderFiles(commandsOf(count), { format: html }));
    const size = (files) => [...files.values()].join("").length;
    expect(size(many) / size(few)).toBeLessThan(11);
    for (const source of few.values())
      expect(source.slice(0, source.indexOf('aria-current="')).split("<li>").length - 1).toBeLessThanOrEqual(
        8,
      );
    expect(parseHtml(few.get("t-c50.html")).attribute("href")).toEqual(
      expect.arrayContaining(["t.html", "t-c49.html", "t-c51.html"]),
    );
    expect(parseHtml(few.get("t.html")).attribute("href")).toEqual(expect.arrayContaining([...few.keys()]));
  });
});
