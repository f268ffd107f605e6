// Where a man page puts the parts of an author's free text.

import { renderHelp } from "helpwright";
import { man, markdown } from "helpwright/formats";
import { expect, test } from "vitest";

/** The roff under each heading of a page. */
function sectionsOf(fields) {
  const [, ...parts] = renderHelp({ name: "loom", ...fields }, { format: man }).split(/^\.SH "?(.*?)"?\n/m);
  return Object.fromEntries(
    parts.flatMap((title, index) => (index % 2 === 0 ? [[title, parts[index + 1].trim()]] : [])),
  );
}

test.each([
  ["Cloth weaver\nRead the guide at: loom.example", "Cloth weaver"],
  ["Cloth weaver\r\n  (for wool)", "Cloth weaver"],
  ["Weaves cloth from\nWelsh wool. Slowly.", "Weaves cloth from Welsh wool."],
  ["Weaves wool,\nSilk too", "Weaves wool, Silk too"],
  ["Weaves cloth\nthat lasts", "Weaves cloth that lasts"],
])("the description %j gives NAME the words %j", (description, expected) => {
  expect(sectionsOf({ description }).NAME).toBe(`loom \\- ${expected}`);
});

test("so it does a site's front matter", () => {
  const page = renderHelp(
    { name: "loom", description: "Cloth weaver\nRead on" },
    { format: markdown({ site: "hugo" }) },
  );
  expect(page).toMatch(/^description: "?Cloth weaver"?$/m);
});

test("the further lines of a summary open DESCRIPTION", () => {
  const { NAME, DESCRIPTION } = sectionsOf({
    summary: "Cloth weaver\nRead the guide",
    description: "It is old.",
  });
  expect([NAME, DESCRIPTION]).toEqual(["loom \\- Cloth weaver", "Read the guide\n.PP\nIt is old."]);
});

test.each([
  ["\nExamples:\n  $ loom weave", ["EXAMPLES"]],
  [
    "Thanks.\n\nExample calls:\n  loom a\n\n  loom b\n\nFiles:\n  ~/.loom\n\nBye.",
    ["EXAMPLE CALLS", "FILES", "NOTES"],
  ],
  ["For more help, see:\n  loom.example", ["NOTES"]],
  ["Read this first.\nExamples:\n  loom a", ["NOTES"]],
  ["Examples:\nloom a", ["NOTES"]],
])("the footer %j gives the sections %j, and loses no word", (footer, expected) => {
  const { NAME, SYNOPSIS, ...sections } = sectionsOf({ footer: [footer] });
  expect(Object.keys(sections)).toEqual(expected);
  const text = Object.entries(sections).join(" ").toLowerCase();
  for (const word of footer.toLowerCase().match(/[a-z]+/g)) expect(text).toContain(word);
});

test("examples from the footer join the others", () => {
  const sections = sectionsOf({ footer: ["Examples:\n  loom a"], examples: [{ command: "loom b" }] });
  expect(Object.keys(sections)).toEqual(["NAME", "SYNOPSIS", "EXAMPLES"]);
  expect(sections.EXAMPLES).toMatch(/loom a.*loom b/s);
});
