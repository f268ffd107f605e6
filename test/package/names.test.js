import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { englishLabels } from "../../src/core/displays/labels.ts";
import { ensureBuilt } from "../support/built-file.js";
import { displayNames } from "../support/displays.js";
import { builtCli, root } from "../support/index.js";

// Every name here is a promise to users. A line may be added to the record, and never removed.

const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

function exportedNames(declarations) {
  const text = readFileSync(join(root, declarations), "utf8");
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(
    ([, names]) => names.match(/\w+(?=\s*(?:,|$))/g) ?? [],
  );
  const declared = [
    ...text.matchAll(/^export (?:declare \w+ (\w+)|(?:interface|type) (\w+)|(default))/gm),
  ].map(([, ...names]) => names.join(""));
  return [...new Set([...listed, ...declared])].sort();
}

test("the public names", async () => {
  ensureBuilt();
  const entries = Object.entries(exports).flatMap(([entry, target]) => {
    const types = (target.import ?? target).types;
    return types ? exportedNames(types).map((name) => `helpwright${entry.slice(1)}: ${name}`) : [];
  });
  const flags = ["render", "explain", "displays", "search", "lint", "diff", "preview", "completions"].flatMap(
    (command) =>
      builtCli([command, "--help"])
        .stdout.match(/^ +(?:-\w, )?--[\w-]+/gm)
        .map((names) => `command: ${command} ${names.trim()}`),
  );
  const record = [
    ...entries,
    ...displayNames.toSorted().map((name) => `display: ${name}`),
    ...Object.keys(englishLabels)
      .sort()
      .map((name) => `label: ${name}`),
    ...flags,
  ];
  const recorded = readFileSync(join(root, "test/package/public-names.txt"), "utf8").trimEnd().split("\n");
  expect(
    recorded.filter((line) => !record.includes(line)),
    "removed",
  ).toEqual([]);
  await expect(`${record.join("\n")}\n`).toMatchFileSnapshot("public-names.txt");
});
