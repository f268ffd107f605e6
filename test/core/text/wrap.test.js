import { flow, indent, renderBox, renderHelp, verbatim } from "helpwright";
import { describe, expect, test } from "vitest";
import { page } from "../../support/index.js";
import { lines } from "./lines.js";

describe("wrapping", () => {
  test("a word is split only if it is wider than a whole line", () => {
    expect(lines(indent("see abcdefghijklmnopqrs now", 4), 20)).toEqual([
      "    see",
      " abcdefghijklmnopqrs",
      "    now",
    ]);
    expect(lines("alpha,beta,gamma,delta", 12)).toEqual(["alpha,beta,", "gamma,delta"]);
  });

  test("web addresses and verbatim text are never split", () => {
    expect(lines("see (https://example.com/a/b/c) now", 12)).toEqual([
      "see",
      "(https://example.com/a/b/c)",
      "now",
    ]);
    expect(lines(verbatim("tool --a --b\n  --c"), 5)).toEqual(["tool --a --b", "  --c"]);
  });

  test("Infinity turns it off", () => {
    expect(lines("word ".repeat(100).trim(), Infinity)).toHaveLength(1);
  });

  test("CJK breaks without spaces, but not before closing punctuation", () => {
    expect(lines("設定を読み込む。次へ", 14)).toEqual(["設定を読み込", "む。次へ"]);
  });

  test("a cluster is never split, however long the text", () => {
    expect(lines("👩‍👩‍👧e\u0301🇯🇵", 1)).toEqual(["👩‍👩‍👧", "e\u0301", "🇯🇵"]);
    expect(new Set(lines(`a${"👩‍👩‍👧".repeat(200)}`, 2).slice(1))).toEqual(new Set(["👩‍👩‍👧"]));
  });

  test("authors' lines, bullets and indentation survive", () => {
    expect(
      renderBox(
        "One\r\n\r\n  - two three four five six\n12. seven eight nine ten\n    eleven twelve thirteen\na\tb",
        { width: 22 },
      ),
    ).toBe(page`
      One

        - two three four
          five six
      12. seven eight nine
          ten
          eleven twelve
          thirteen
      a       b
    `);
  });

  test("usage lines break between pieces, also an author's", () => {
    expect(lines(flow(["tool", "[--out <FILE>]", "[--in <FILE>]"]), 28)).toEqual([
      "tool [--out <FILE>]",
      "     [--in <FILE>]",
    ]);
    expect(renderHelp({ usage: "tool [--out <FILE>] [--in <FILE>]" }, { width: 35 })).toBe(
      "Usage: tool [--out <FILE>]\n            [--in <FILE>]",
    );
  });
});

test("a list of choices breaks after a bar, in its column", () => {
  const options = [
    {
      flags: ["-o", "--order"],
      metavar: "KIND",
      description: "How to order (oldest-first|newest-first|largest-first|random)",
    },
  ];
  expect(renderHelp({ options }, { width: 60 })).toMatch(
    /order\n {23}\(oldest-first\|newest-first\|\n {23}largest-first\|random\)$/,
  );
});

test("Thai breaks between words", () => {
  const sentence = "โปรแกรมนี้ใช้สำหรับคัดลอกไฟล์ที่เปลี่ยนแปลงไปยังเครื่องปลายทาง";
  const starts = Array.from(
    new Intl.Segmenter("th", { granularity: "word" }).segment(sentence),
    ({ index }) => index,
  );
  for (let width = 12; width < 50; width++) {
    const lines = renderBox(sentence, { width }).split("\n");
    expect(lines.join("")).toBe(sentence);
    expect(starts).toEqual(
      expect.arrayContaining(lines.map((_, index) => lines.slice(0, index).join("").length)),
    );
  }
});
