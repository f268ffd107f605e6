import { html, markdown, renderFiles } from "helpwright/formats";
import { expect, test } from "vitest";

const kiln = { name: "Kiln", commands: [{ name: "c++", commands: [{ name: "a.b" }] }] };

test.each([
  ["no site", markdown, [], ["Kiln.md", "Kiln-c++.md", "Kiln-c++-a.b.md"]],
  [
    "a site",
    markdown({ site: "github" }),
    [],
    ["README.md", "kiln-c-plus-plus.md", "kiln-c-plus-plus-a-b.md"],
  ],
  [
    "a site, from a subcommand down",
    markdown({ site: "github" }),
    ["c++"],
    ["kiln-c-plus-plus.md", "kiln-c-plus-plus-a-b.md"],
  ],
])("the names of the files for %s", (_, format, path, names) => {
  expect([...renderFiles(kiln, { format, path }).keys()]).toEqual(names);
});

test("a program with no name has the file help", () => {
  expect([...renderFiles({}, { format: html }).keys()]).toEqual(["help.html"]);
});

test("a subcommand links to the index file", () => {
  const files = renderFiles(kiln, { format: markdown({ site: "github" }) });
  expect(files.get("kiln-c-plus-plus.md")).toContain("[`Kiln`](README.md)");
});

test("a format that cannot write is refused", () => {
  expect(() => renderFiles(kiln, { format: "man" })).toThrow(
    'format: expected an object with a write function, got "man"',
  );
});
