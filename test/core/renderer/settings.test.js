import { createRenderer } from "helpwright";
import { expect, test } from "vitest";
import { ferry, notes } from "../../support/index.js";

const renderer = createRenderer();

test("settings", () => {
  expect(renderer.set("table", { gap: 6 }).set("table", { align: "right" }).render(notes)).toContain(
    "\n    list      Show recent",
  );
  expect(renderer.set("paragraph-width", 12).render(notes)).toContain(
    "add, a  Write a new\n          note\n",
  );
  expect(renderer.set("theme", { flag: (text) => `*${text}*` }).render(notes, { color: true })).toContain(
    "*-d*, *--dir*",
  );
  expect(renderer.set("long", true).render(ferry, { path: ["ship"] })).toContain("The wait starts");
});
