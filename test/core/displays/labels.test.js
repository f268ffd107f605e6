import { createRenderer } from "helpwright";
import { classic, compact, grouped, manual, panels, tree } from "helpwright/styles";
import { expect, test } from "vitest";
import { englishLabels } from "../../../src/core/displays/labels.ts";
import { ferry } from "../../support/index.js";

const renderer = createRenderer();

test.each(Object.entries({ default: (same) => same, classic, compact, tree, grouped, manual, panels }))(
  "a translation leaves no English in the %s style",
  (_, style) => {
    const labels = Object.fromEntries(
      Object.entries(englishLabels).map(([key, text]) => [
        key,
        `語${text.match(/\{\w+\}/g)?.join("") ?? ""}`,
      ]),
    );
    const keepsLetters = new Set([
      "description",
      "summary",
      "details",
      "title",
      "group",
      "markup",
      "verbatim",
      "text",
      "command",
    ]);
    const help = JSON.parse(JSON.stringify(ferry), (key, value) =>
      typeof value === "string" ? value.replace(/[a-z]/gi, keepsLetters.has(key) ? "я" : "ж") : value,
    );
    const translated = renderer.use(style).set("labels", labels);
    const error = {
      message: { label: "unknownOption", values: { option: "-1" } },
      suggestions: ["1", "2"],
      helpFlag: "-?",
    };
    for (const options of [{ all: true }, { path: ["жжжж"] }, { error }])
      expect(translated.render(help, options)).not.toMatch(/[a-z]/i);
  },
);
