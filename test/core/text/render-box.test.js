import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { createRenderer } from "helpwright";
import { classic, compact, manual, panels, tree } from "helpwright/styles";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { splitFirstLine } from "../../../src/core/model/markup.ts";
import { check, help, textsOf } from "../../support/arbitraries.js";
import { squeeze } from "../../support/read-back.js";

describe("properties", () => {
  const renderers = new Map(
    [classic, compact, tree, manual, panels].map((style) => [style, createRenderer().use(style)]),
  );
  const renderer = fc.constantFrom(createRenderer(), ...renderers.values());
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
        // `manual` puts a heading between a summary's first line and the rest.
        const isSplit = (text) => chosen === renderers.get(manual) && text === value.summary;
        const texts = textsOf(value).flatMap((text) => (isSplit(text) ? splitFirstLine(text) : text));
        for (const text of texts) expect(shown).toContain(squeeze(stripVTControlCharacters(text)));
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
