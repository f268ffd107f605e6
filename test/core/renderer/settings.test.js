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

test("`order` takes built-in sections and the author's, and moves only those that it lists", () => {
  const help = { name: "t", footer: ["Bye"], sections: [{ title: "Files", blocks: ["None"] }] };
  expect(renderer.set("order", ["section:Files", "usage"]).render(help)).toBe(
    "t\n\nFiles:\n  None\n\nUsage: t\n\nBye",
  );
});

test("a role that is set to undefined loses its colour", () => {
  expect(renderer.set("theme", { title: undefined }).render({ name: "t" }, { color: true })).toMatch(/^t\n/);
});
