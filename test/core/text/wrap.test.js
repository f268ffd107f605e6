import { flow, horizontal, indent, renderBox, renderHelp, verbatim } from "helpwright";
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

test.each([
  ["a line may be filled exactly", "é b c", 3, ["é b", "c"]],
  [
    "a word is cut at the margin if punctuation is only in the line's first half",
    "a-bcdefgh",
    4,
    ["a-bc", "defg", "h"],
  ],
  ["a word is cut after punctuation in the second half", "ab-cdefg", 4, ["ab-", "cdef", "g"]],
  ["a word is cut after its first letter, if no more fits", "a日本", 2, ["a", "日", "本"]],
  ["a bar at the start of a line is not left alone", "|abcdef", 4, ["|abc", "def"]],
  ["a bar inside an address is no place to break", "https://a.example/a|b", 20, ["https://a.example/a|b"]],
  ["a bar keeps its combining mark", "ab|\u0301cdef", 5, ["ab|\u0301cd", "ef"]],
  ["an address is cut from the word before it", "xxxx=https://a.example", 8, ["xxxx=", "https://a.example"]],
  ["CJK breaks next to Latin letters", "abcd日本efg", 5, ["abcd", "日本", "efg"]],
  ["an opening bracket does not end a line", "日本「語」", 6, ["日本", "「語」"]],
  ["a space that carries a mark is no place to break", "a bc \u0301de", 6, ["a", "bc \u0301de"]],
  ["a CJK character keeps its combining mark", "あか\u3099。", 4, ["あ", "か\u3099。"]],
  ["a line of spaces is blank", "a\n   \nb", 9, ["a", "", "b"]],
  ["a deeply indented line stays so if it fits", `${" ".repeat(12)}abé`, 15, [`${" ".repeat(12)}abé`]],
  ["and otherwise leaves ten columns", `${" ".repeat(12)}abcd`, 15, ["     abcd"]],
])("%s", (_, text, width, expected) => {
  expect(lines(text, width)).toEqual(expected);
});

describe("a word that is wider than its column", () => {
  const inColumn = (text) => lines(indent(text, 5), 15);

  test("moves left to stay whole, after a space, a bar or a CJK character", () => {
    expect(inColumn("x".repeat(15))).toEqual(["x".repeat(15)]);
    expect(inColumn(`ab|${"x".repeat(12)}`)).toEqual(["     ab|", `   ${"x".repeat(12)}`]);
    expect(inColumn(`日${"x".repeat(11)} a`)).toEqual(["     日", `    ${"x".repeat(11)}`, "     a"]);
  });

  test("stays in the column once it has been cut", () => {
    expect(inColumn("x".repeat(22))).toEqual([`     ${"x".repeat(10)}`, `     ${"x".repeat(10)}`, "     xx"]);
  });
});

describe("a usage line", () => {
  test.each([
    [
      "goes on under its second piece, up to a third of the way across",
      ["tool", "[--a A]", "[--b B]"],
      15,
      ["tool [--a A]", "     [--b B]"],
    ],
    ["goes on at column 2 past that", ["tool", "[--a A]", "[--b B]"], 14, ["tool [--a A]", "  [--b B]"]],
    [
      "goes on under its second piece if the widest just fits",
      ["tool", "[-a]", "[--bb BBB]"],
      15,
      ["tool [-a]", "     [--bb BBB]"],
    ],
    [
      "goes on at column 2 if it does not",
      ["tool", "[-a]", "[--bb BBBB]"],
      15,
      ["tool [-a]", "  [--bb BBBB]"],
    ],
    ["breaks a piece only if no line holds it", ["t", "aaaa bbbb cccc"], 12, ["t aaaa bbbb", "  cccc"]],
    [
      "starts such a piece on the line of its group",
      ["t", flow(["(-a |", "bbbb cccc dddd)"])],
      12,
      ["t (-a | bbbb", "  cccc dddd)"],
    ],
    ["keeps a group on one line if it can", ["t", "-a", flow(["(-b |", "-c)"])], 12, ["t -a", "  (-b | -c)"]],
    [
      "breaks inside a group that is too wide",
      ["t", flow(["(-aaa |", "-bbb |", "-ccc)"])],
      16,
      ["t (-aaa | -bbb |", "  -ccc)"],
    ],
    [
      "gives lines of its own to an alternative that has to break",
      ["t", flow(["(-a |", flow(["-b", "-cccccc", "-dddddd |"]), "-e)"])],
      17,
      ["t (-a |", "  -b -cccccc", "  -dddddd |", "  -e)"],
    ],
    [
      "does not set apart a group inside a group that has no bars",
      ["t", flow(["[-a", flow(["[-b", "-cccccc", "-ddddddd]"]), "-e]"])],
      17,
      ["t [-a [-b -cccccc", "  -ddddddd] -e]"],
    ],
  ])("%s", (_, pieces, width, expected) => {
    expect(lines(flow(pieces), width)).toEqual(expected);
  });

  test("is the only text that hangs so", () => {
    expect(lines(horizontal(["one two", "three four"], { gap: 1 }), 15)).toEqual(["one two three", "four"]);
  });
});
