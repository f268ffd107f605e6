import { createRequire } from "node:module";
import { createRenderer, serviceId } from "helpwright";
import { man, markdown, renderFiles } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { builtFile } from "../../support/built-file.js";
import { ferry, fixture } from "../../support/index.js";
import { formats, looks, styles } from "../../support/looks.js";

const renderer = createRenderer();

const pot = fixture("pot");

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
    const other = createRequire(import.meta.url)(builtFile("cjs/index.js"));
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

test("page follows a display to a sibling command, and to a namesake under another parent", () => {
  const tree = { name: "t", commands: [{ name: "a", commands: [{ name: "a" }] }, { name: "b" }] };
  const visiting = renderer
    .override("title", (_, { page }) => page.path.join(" "))
    .override(
      "page",
      (own, { show }) => `${show("title", own.parent.commands[1])}, ${show("title", own.commands[0])}`,
    );
  expect(visiting.render(tree, { path: ["a"] })).toBe("t b, t a a");
});
