import { createRenderer, serviceId } from "helpwright";
import { explain, listDisplays } from "helpwright/explain";
import { classic, grouped, manual, panels, tree } from "helpwright/styles";
import { expect, test } from "vitest";
import { ferry, notes } from "../../support/index.js";

test.each([(same) => same, classic, grouped, manual, panels, tree])(
  "the page beside the names is the real page (%#)",
  (style) => {
    const renderer = createRenderer().use(style);
    const filled = (lines) => lines.filter(Boolean);
    const shown = explain(ferry, { renderer, path: ["ship"], width: 60 })
      .split("\n")
      .filter((line) => line[20] === "│");
    expect(filled(shown.map((line) => line.slice(22)))).toEqual(
      filled(renderer.render(ferry, { path: ["ship"], width: 60 }).split("\n")),
    );
  },
);

test("overridden, rebound and own displays are marked", () => {
  const renderer = createRenderer()
    .define("badge", () => "!")
    .override("footer", (page, { show }) => show("badge", page));
  renderer.container.bind("words").toConstantValue("X");
  renderer.container.rebind(serviceId("metavar")).toResolvedValue((words) => () => words, ["words"]);
  expect(explain(notes, { renderer })).toMatch(
    /^footer\* +│ !\n.*\n {14}metavar\* +X\n.*\n {4}footer\* +!\n {6}badge\* +!\n/ms,
  );
  expect(listDisplays({ renderer })).toMatch(
    /─ metavar\*\n[│ ]+└─ words\n.*─ footer\* \[paragraph-width\].*\nbadge\*\n/s,
  );
  expect(listDisplays().match(/\*/g)).toHaveLength(1);
});
