import {
  adjust,
  border,
  createRenderer,
  editRows,
  inline,
  only,
  renderBox,
  rule,
  styled,
  table,
} from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { fixture, notes, page } from "../../support/index.js";
import { kiln, override } from "../../support/kiln.js";

const renderer = createRenderer();

const pot = fixture("pot");

describe("tables", () => {
  const optionsOf = (changed, width = 80) =>
    /Options:\n(.*?)\n\nExamples/s.exec(changed.render(pot, { width }))[1];

  test("adjust changes one list, which keeps its insets and settings", () => {
    const spaced = renderer
      .set("table", { gap: 1 })
      .override("options", (own, { base }) => adjust(base(own), { rowGap: 1 }));
    expect(spaced.render(pot)).toContain("Brew a pot\n  pour ");
    expect(optionsOf(spaced)).toContain("POT_MINUTES]\n\n      --milk        Add milk\n\n  -w");
  });

  test("adjust reaches through frames and conditions, but not into cells", () => {
    const inner = table([
      ["c", "d"],
      ["e", "f"],
    ]);
    const box = adjust(border("", only("color", "", table([["a", inner], ["b"]]))), { rowGap: 1 });
    expect(renderBox(box, { width: 19 })).toBe("a\n    c  d\n    e  f\n\nb");
    expect(() => adjust(inner, { rowgap: 1 })).toThrow(
      'a table has no parameter "rowgap". It has: gap, rowGap',
    );
    expect(() => adjust(["a"], { gap: 1 })).toThrow('a row has no parameter "gap"');
  });

  test("a wrapped row alone has a blank line after it", () => {
    const rows = [
      ["a", "one"],
      ["b", "word ".repeat(7).trim()],
      ["c", "two"],
      ["d", "word ".repeat(7).trim()],
    ];
    expect(renderBox(table(rows, { rowGap: "wrapped" }), { width: 32 }).replace(/word( word)*/g, "w")).toBe(
      "a  one\nb  w\n   w\n\nc  two\nd  w\n   w",
    );
  });

  test("one row can be stacked, under later overrides too, with no blank line at any width", () => {
    const stacked = renderer
      .override("option", (option, { base }) => adjust(base(option), { stacked: option.required }))
      .override("option", (option, { base }) => base(option).map((cell) => styled("own", cell)));
    expect(optionsOf(stacked)).toBe(page`
        -m, --minutes <N>   How long to steep [default: 4] [env: POT_MINUTES]
            --milk          Add milk
        -w, --water <SOURCE_OF_WATER>
                Where to fill up [required]
    `);
    const broken = renderer.override("option-help", (option, { base }) => inline`\n${base(option)}`);
    for (const width of [30, 40, 80])
      for (const each of [stacked, broken]) expect(optionsOf(each, width)).not.toContain("\n\n");
    expect(renderBox(table([{ cells: ["a", "b"], stacked: true }, ["c", "d"]]))).toBe("a\n    b\nc  d");
  });

  test("after a column of marks, descriptions are indented from the flags", () => {
    const marked = renderer.override("option", (option, { base }) => [
      option.required && "*",
      ...base(option),
    ]);
    expect(optionsOf(marked.set("table", { stacked: true }), 40)).toBe(page`
            -m, --minutes <N>
                How long to steep [default: 4]
                [env: POT_MINUTES]
            --milk
                Add milk
        *   -w, --water <SOURCE_OF_WATER>
                Where to fill up [required]
    `);
    const split = renderer.override("option", (option, { base }) => [
      option.flags.at(-2),
      ...base({ ...option, flags: option.flags.slice(-1) }),
    ]);
    expect(split.render(notes, { width: 40 })).toContain("\n  -d   --dir <PATH>\n           Where notes");
  });
});

describe("editRows", () => {
  const between = (divider) =>
    override("command-options", (options, { base }) =>
      editRows(base(options), (rows) => rows.toSpliced(1, 0, divider)),
    );

  test("keeps insets and the gap", () => {
    expect(between([""]).render(kiln)).toContain("[env: TOP]\n\n      --vent      Open the vent");
  });

  test.each([[[""]], [[rule()]], [[styled("note", rule("-"))]]])(
    "leaves divider %# out of documents",
    (divider) => {
      for (const format of [man, markdown({ anchors: true }), html])
        expect(between(divider).render(kiln, { format })).toBe(createRenderer().render(kiln, { format }));
    },
  );

  test("refuses a box in place of a row", () => {
    expect(() => between(rule()).render(kiln)).toThrow("[rule()]");
  });
});
