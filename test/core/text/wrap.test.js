import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import {
  border,
  brackets,
  clip,
  commaed,
  createRenderer,
  flow,
  horizontal,
  indent,
  isEmpty,
  link,
  paragraph,
  parens,
  piped,
  renderBox,
  renderHelp,
  section,
  separate,
  styled,
  table,
  title,
  verbatim,
  vertical,
} from "helpwright";
import { classic, compact, manual, panels, tree } from "helpwright/styles";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { check, help, textsOf } from "../../support/arbitraries.js";
import { page } from "../../support/index.js";
import { squeeze } from "../../support/read-back.js";

const lines = (box, width, options) => renderBox(box, { width, ...options }).split("\n");

test("plain ASCII, which has a quick way of its own, breaks where it does under a theme", () => {
  const word = fc.constantFrom(
    "a",
    "word",
    "-",
    "1.",
    " ",
    "  ",
    "one|two",
    "(https://a.example/b)",
    "x".repeat(25),
  );
  const text = fc.array(word, { maxLength: 14 }).map((words) => words.join(" "));
  const box = fc.oneof(
    text,
    fc.tuple(text, text, fc.nat(2)).map(([a, b, gap]) => horizontal([styled("flag", a), b], { gap })),
    fc.tuple(text, text).chain((two) => fc.constantFrom(table([two]), flow(two), title(...two))),
  );
  fc.assert(
    fc.property(box, fc.integer({ min: 1, max: 60 }), (each, width) => {
      expect(lines(each, width)).toEqual(lines(each, width, { color: true, theme: {} }));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

describe("properties", () => {
  const renderer = fc.constantFrom(
    createRenderer(),
    ...[classic, compact, tree, manual, panels].map((style) => createRenderer().use(style)),
  );
  const width = fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 31, max: 130 }));

  test("every line fits, and none ends in a space", () => {
    check(
      fc.property(help, width, renderer, (value, columns, chosen) => {
        for (const line of chosen.render(value, { width: columns }).split("\n")) {
          // A double-width character cannot be made to fit one column.
          expect(stringWidth(line), line).toBeLessThanOrEqual(Math.max(columns, 2));
          expect(line).not.toMatch(/ $/);
        }
      }),
      400,
    );
  });

  test("nothing is lost", () => {
    check(
      fc.property(help, width, renderer, (value, columns, chosen) => {
        const shown = squeeze(chosen.render(value, { width: columns }).replaceAll("│", ""));
        for (const text of textsOf(value)) expect(shown).toContain(squeeze(stripVTControlCharacters(text)));
      }),
      400,
    );
  });

  test("colour, once stripped, is the plain page", () => {
    check(
      fc.property(help, width, renderer, (value, columns, chosen) => {
        const coloured = chosen.render(value, { width: columns, color: true, hyperlinks: true });
        expect(stripVTControlCharacters(coloured)).toBe(chosen.render(value, { width: columns }));
      }),
    );
  });
});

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

describe("escapes", () => {
  test("an author's colour is closed and reopened at each line, or removed", () => {
    expect(lines("\x1b[31mred words\x1b[39m", 5, { color: true })).toEqual([
      "\x1b[31mred\x1b[0m",
      "\x1b[31mwords\x1b[0m",
    ]);
    expect(lines("\x1b[31mred words\x1b[39m", 5)).toEqual(["red", "words"]);
  });

  test("so is an author's hyperlink", () => {
    const text = "\x1b]8;;https://example.com\x07two words\x1b]8;;\x07 end";
    for (const line of lines(text, 5, { color: true }).slice(0, 2)) {
      expect(
        line.startsWith("\x1b]8;;https://example.com\x07") && line.endsWith("\x1b]8;;\x1b\\"),
        line,
      ).toBe(true);
    }
    expect(renderBox(text)).toBe("two words end");
  });

  test("every other control is dropped", () => {
    expect(
      renderBox("a\x1b[2Jb\x1b]0;title\x07c\x07\x08\0d\x9b1Ae\u202ef\x1bPq\x1b\\g\x1b", { color: true }),
    ).toBe("abcdefg");
  });

  test("links are clickable on request, and always show where they lead", () => {
    const box = link("docs", "https://example.com");
    expect(renderBox(box)).toBe("docs (https://example.com)");
    expect(renderBox("See https://example.com.", { color: true, hyperlinks: true })).toBe(
      "See \x1b]8;;https://example.com\x1b\\https://example.com\x1b]8;;\x1b\\.",
    );
    expect(renderBox(box, { color: true })).not.toContain("\x1b]8");
    expect(renderBox(link("x", "javascript:alert(1)"), { color: true, hyperlinks: true })).not.toContain(
      "\x1b]8",
    );
  });
});

describe("tables", () => {
  const text = "A description that needs some room to be read";

  test("descriptions go under their names when narrow", () => {
    expect(lines(table([["--first-option", text]]), 30)).toEqual([
      "--first-option",
      "    A description that needs",
      "    some room to be read",
    ]);
  });

  test("short descriptions stay beside their names", () => {
    expect(lines(table([["--first-option", "Short"]]), 30)).toEqual(["--first-option  Short"]);
  });

  test("one very long name does not push the column", () => {
    const long = `--${"x".repeat(40)}`;
    expect(
      lines(
        table([
          ["-a", "A"],
          [long, "B"],
        ]),
        120,
      ),
    ).toEqual(["-a  A", long, "    B"]);
  });

  test("alignment, gaps and more columns", () => {
    expect(
      lines(
        table(
          [
            ["a", "1", "x"],
            ["bbb", "22", "y"],
          ],
          { align: "right", gap: 1, rowGap: 1 },
        ),
        80,
      ),
    ).toEqual(["  a  1 x", "", "bbb 22 y"]);
    expect(lines(table([["a", "1\n2\n3"]], { verticalAlign: "center" }), 80)).toEqual([
      "   1",
      "a  2",
      "   3",
    ]);
  });
});

describe("boxes", () => {
  test("joining drops what is empty", () => {
    const joined = [
      piped(["a", "", "b"]),
      commaed(["", "c", undefined, "d"]),
      separate(" + ", [brackets("e"), parens(""), parens("f")]),
    ];
    expect(renderBox(vertical([...joined, false], { gap: 1 }))).toBe("a|b\n\nc,d\n\n[e] + (f)");
    expect(
      [section("Heading", table([["", ""]])), styled("flag", indent(flow([]))), " "].map(isEmpty),
    ).toEqual([true, true, false]);
  });

  test("blocks stand side by side, and stacks align", () => {
    expect(lines(horizontal([paragraph("one two", 3), "x"], { gap: 2, align: "bottom" }), 80)).toEqual([
      "one",
      "two  x",
    ]);
    expect(lines(vertical(["a", "bbbbb"], { align: "center" }), 80)).toEqual(["  a", "bbbbb"]);
  });

  test("clip and border", () => {
    expect(lines(clip("one two three four"), 12)).toEqual(["one two..."]);
    expect(lines(border("Hi", "日本"), 20, { ascii: true })).toEqual([
      "+- Hi -------------+",
      "| 日本             |",
      "+------------------+",
    ]);
  });
});
