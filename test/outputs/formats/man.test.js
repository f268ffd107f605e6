import { join } from "node:path";
import { renderHelp } from "helpwright";
import { man, renderFiles } from "helpwright/formats";
import { ja } from "helpwright/locales";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { commandsOf, notes, scratch } from "../../support/index.js";
import { isInstalled } from "../../support/installed.js";
import { kiln, override } from "../../support/kiln.js";
import { manText, manWarnings, run, squeeze } from "../../support/read-back.js";

describe("man", () => {
  const whatis = (help, options) =>
    run("lexgrog", [
      join(scratch({ "t.1": `${renderHelp(help, { format: man, ...options })}\n` }), "t.1"),
    ]).stdout.replace(/^.*?: "|"\n$/g, "");

  test
    .skipIf(!isInstalled("lexgrog"))
    .each([
      "Gère le café",
      'It\'s `a` \\ "b" ~/c',
      `see ${"a/b".repeat(22)}`,
      "前回の実行から変更されたファイルを、もう一方へコピーします。".repeat(2),
    ])("whatis reads %s", (summary) => {
    expect(whatis({ name: "t", summary })).toBe(`t - ${summary}`);
    const roff = `${renderHelp({ name: "t", summary }, { format: man })}\n`;
    expect([manWarnings(roff), run("groff", ["-man", "-Tutf8", "-ww", "-z"], roff).stderr]).toEqual(["", ""]);
    expect(squeeze(manText(roff)).split(squeeze(summary))).toHaveLength(2);
    expect(whatis({ name: "t", description: `${summary.split("。")[0]}. More.` })).toBe(
      `t - ${summary.split("。")[0]}.`,
    );
  });

  test
    .skipIf(!isInstalled("mandoc"))
    .each(["前回の実行から変更されたファイルをもう一方へコピー", "โปรแกรมนี้ใช้สำหรับคัดลอกไฟล์ที่เปลี่ยนแปลง"])(
    "%s wraps, and groff adds no space to it",
    (words) => {
      const description = words.repeat(8);
      const roff = renderHelp({ name: "t", summary: "S", description }, { format: man });
      expect(manWarnings(roff)).toBe("");
      expect(
        manText(roff)
          .split("\n")
          .filter((line) => stringWidth(line) > 80),
      ).toEqual([]);
      expect(squeeze(manText(roff))).toContain(description);
      const { stdout, stderr } = run("groff", ["-man", "-Tutf8", "-ww"], `${roff}\n`);
      expect([stdout.replace(/\n */g, ""), stderr]).toEqual([expect.stringContaining(description), ""]);
    },
  );

  test.skipIf(!isInstalled("lexgrog"))(
    "whatis finds a page with no summary, and one in another language",
    () => {
      const format = { ...man, style: (renderer) => man.style(renderer).set("labels", ja) };
      expect([whatis(commandsOf(1), { path: ["c0"] }), whatis(notes, { format })]).toEqual([
        "t-c0 - t c0",
        `notes - ${notes.summary}`,
      ]);
    },
  );

  test("an author's standard sections are merged with ours", () => {
    const sections = [
      { title: "ENVIRONMENT", blocks: ["Also HOME"] },
      { title: "See also", blocks: ["ls(1)"] },
    ];
    const roff = renderHelp({ ...notes, sections }, { format: man });
    expect(roff.match(/^\.SH .*/gm).slice(-2)).toEqual(['.SH "ENVIRONMENT"', '.SH "SEE ALSO"']);
    expect(roff).toMatch(/OPTIONS(?!(?:.*\.SH){3}).*Also HOME.*NOTES_DIR.*ls\(1\).*notes\\-add/s);
  });

  test("a page that is numbered after a clash has that name in NAME", () => {
    const help = { name: "t", commands: [{ name: "a-b" }, { name: "a", commands: [{ name: "b" }] }] };
    expect(renderFiles(help, { format: man }).get("t-a-b-2.1")).toContain(
      '.SH "NAME"\nt\\-a\\-b\\-2 \\- t a b\n',
    );
  });
});

test("a section drawn in the description is a section of the man page", () => {
  const renderer = override("description", (_, { show }) =>
    show("section", { title: "Glazes", content: "Ash" }),
  );
  expect(
    renderer
      .render(kiln, { format: man })
      .match(/^\.S[HS] .*/gm)
      .slice(1, 3)
      .join()
      .replaceAll('"', ""),
  ).toBe(".SH SYNOPSIS,.SH GLAZES");
});

test.skipIf(!isInstalled("mandoc"))("an example in an option's text stays inside that text", () => {
  const description = "Which rows. For example:\n\n  loom --rows 4\n\nAnd so on.";
  const roff = renderHelp(
    { name: "loom", summary: "Weave", options: [{ flags: ["--rows"], description }] },
    { format: man },
  );
  expect(manWarnings(roff)).toBe("");
  for (const text of [manText(roff), run("groff", ["-man", "-Tascii", "-P-cbou"], `${roff}\n`).stdout]) {
    const column = (words) =>
      text
        .split("\n")
        .find((line) => line.includes(words))
        .indexOf(words);
    expect([column("loom --rows 4"), column("And so on")]).toEqual([
      column("Which rows") + 2,
      column("Which rows"),
    ]);
  }
});
