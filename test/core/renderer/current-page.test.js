import { createRequire } from "node:module";
import {
  adjust,
  border,
  brackets,
  createRenderer,
  horizontal,
  inline,
  link,
  only,
  renderBox,
  separate,
  serviceId,
  styled,
  table,
  upperCase,
  vertical,
} from "helpwright";
import { html, man, markdown, renderFiles, svg } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { displayNames, renderViews } from "../../support/displays.js";
import { ferry, fixture, notes, page } from "../../support/index.js";
import { formats, looks, styles } from "../../support/looks.js";

const pot = fixture("pot");
const renderer = createRenderer();

describe("page", () => {
  const owners = { "<FOLDER>": "ferry ship", "<HOST>": "ferry machine add", "--json": "ferry" };
  /** The style, and the pages on which it has seen the options above. */
  function watcher() {
    const seen = {};
    const style = (each) =>
      each.override("option-flag", (option, { base, page }) => {
        const name = option.flags?.[0] ?? `<${option.metavar}>`;
        if (name in owners) seen[name] = [...new Set([seen[name] ?? [], page.path.join(" ")].flat())].join();
        return base(option);
      });
    return { seen, style };
  }

  test.each(looks.filter(([style]) => style !== "tree"))(
    "is the entry's command, under %s as %s",
    (look, format) => {
      const { seen, style } = watcher();
      renderer.use(style).use(styles[look]).render(ferry, { all: true, format: formats[format] });
      expect(seen).toEqual(owners);
    },
  );

  test("is right in a format's layer, for draw, and through another copy of the package", () => {
    const other = createRequire(import.meta.url)("helpwright");
    for (const render of [
      (style) => renderer.render(ferry, { all: true, format: { ...markdown, style } }),
      (style) => renderFiles(ferry, { format: { ...markdown, style } }),
      (style) => renderFiles(ferry, { renderer: renderer.use(style), format: man }),
      (style) =>
        other
          .createRenderer({ container: createRenderer().container })
          .use(style)
          .render(ferry, { all: true }),
    ]) {
      const { seen, style } = watcher();
      render(style);
      expect(seen).toEqual(owners);
    }
  });

  test("is the parent in a row, the real page for a copy, and the error's", () => {
    const named = (_, { page }) => `<${page.path.join(" ")}>`;
    const rows = renderer.override("command-summary", (...given) => [named(...given)]);
    expect(rows.render(ferry, { path: ["machine"] })).toContain("  <ferry machine>\n  <ferry machine>");
    const copied = renderer
      .override("prose", named)
      .override("title", (own, { base }) => base({ ...own, path: ["x"] }));
    expect(copied.render(pot, { path: ["brew"] })).toMatch(/^x - <pot brew>/);
    expect(renderer.override("error", named).render(pot, { path: ["b"], error: { message: "" } })).toBe(
      "<pot brew>",
    );
  });

  test("comes back after a render inside a display, after a throw, and under a rebind", () => {
    const nested = createRenderer()
      .override("title", (own, { show }) => {
        if (own.name === "bad") throw new Error("bad");
        expect(() => nested.render({ name: "bad" })).toThrow("bad");
        return show("heading", "");
      })
      .override("heading", (_, { page }) => page.name);
    nested.container.rebind(serviceId("page")).toResolvedValue((title) => title, [serviceId("title")]);
    expect(nested.render(pot)).toBe("pot");
  });
});

describe("only", () => {
  const choice = (condition) => renderer.override("page", () => only(condition, "yes", "no"));
  test.each([
    ["color", { color: true }, "yes"],
    ["color", {}, "no"],
    ["color", { format: svg }, "yes"],
    ["color", { color: true, format: markdown }, "no"],
    [{ minWidth: 60 }, { width: 60 }, "yes"],
    [{ minWidth: 60 }, { width: 59 }, "no"],
    [{ maxWidth: 60 }, { width: 60 }, "yes"],
    [{ maxWidth: 60 }, {}, "no"],
    [{ minWidth: 20, maxWidth: 60 }, { width: 19 }, "no"],
    [{ minWidth: 600 }, { width: 40, format: html }, "yes"],
    [{ maxWidth: 600 }, { width: 40, format: man }, "no"],
    ["document", {}, "no"],
  ])("%j, case %#", (condition, options, expected) => {
    expect(
      choice(condition)
        .render({}, options)
        .match(/\b(yes|no)\b/g),
    ).toEqual([expected]);
  });

  test("takes its punctuation with it, and both its sides can be changed", () => {
    const wide = (text) => only({ minWidth: 60 }, text);
    const box = horizontal([separate(", ", [wide("a"), "b", wide("c"), "d"]), brackets(wide("e"))], {
      gap: 1,
    });
    expect([40, 80].map((width) => renderBox(box, { width }))).toEqual(["b, d", "a, b, c, d [e]"]);
    expect(renderBox(upperCase(only("color", "", "plain")))).toBe("PLAIN");
  });

  test.each(["colour", {}, { minwidth: 3 }, { minWidth: "3" }, { maxWidth: Number.NaN }, 60, null])(
    "%j is refused",
    (condition) => {
      expect(() => only(condition, "x")).toThrow('"color", { minWidth } or { maxWidth }, got');
    },
  );
});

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

describe("a box in a string", () => {
  test.each(displayNames)("is the text that %s draws", (name) => {
    const words = (text) => text.replace(/─/g, "").trim().split(/\s+/);
    const checked = renderer.override(name, (data, { base }) => {
      for (const box of [base(data)].flat())
        expect(words(`${box}`)).toEqual(words(renderBox(box, { width: Infinity })));
      return base(data);
    });
    renderViews(checked);
    expect.hasAssertions();
  });

  test("keeps its columns, even as a copy", () => {
    const box = vertical([
      link("a", "https://a.example"),
      table([
        ["b", "c\nd"],
        ["long", "e"],
      ]),
    ]);
    expect(`${{ ...box }}`).toBe("a (https://a.example)\nb     c\n      d\nlong  e");
  });

  test("and in inline keeps its roles", () => {
    const box = inline`» ${styled("flag", "-a")} ${0}${false}${undefined}`;
    expect(renderBox(box, { color: true, theme: { flag: (text) => `*${text}*` } })).toBe("» *-a* 0");
  });
});

test("one function may serve as two displays, one inside the other", () => {
  const same = (data, { base }) => base(data);
  expect(renderer.override("page", same).override("layout", same).override("layout", same).render(pot)).toBe(
    renderer.render(pot),
  );
});
