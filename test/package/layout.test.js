// Biome keeps the groups of `src` in order. This does the same for the folders inside each group.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/index.js";

/** For each folder, the others of its group that it may import from. */
const MAY_IMPORT = {
  core: {
    model: [],
    box: [],
    text: ["model", "box"],
    displays: ["model", "box", "text"],
    renderer: ["model", "box", "text", "displays"],
    terminal: ["model", "renderer"],
  },
  looks: { styles: [], locales: [], "markdown-text": [] },
  outputs: { formats: [], completions: [] },
  sources: { adapters: [], parser: ["adapters"], read: ["adapters", "parser"] },
  tools: {
    diff: [],
    explain: [],
    lint: ["diff", "explain"],
    testing: ["diff", "explain", "lint"],
    cli: ["diff", "explain", "lint", "testing"],
  },
};

const foldersIn = (path) =>
  readdirSync(join(root, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

/** Each relative import in a folder, as the importing file and the path that it leads to. */
function importsIn(folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => posix.join(folder, name.replaceAll("\\", "/")))
    .flatMap((file) =>
      Array.from(
        readFileSync(join(root, file), "utf8").matchAll(/(?:from |import\(?) ?"(\.[^"]+)"/g),
        ([, path]) => ({
          file,
          target: posix.join(file, "..", path),
        }),
      ),
    );
}

const folders = foldersIn("src").flatMap((group) => foldersIn(`src/${group}`).map((name) => [group, name]));

test.each(folders)("%s/%s imports only from the folders before it, and has tests", (group, name) => {
  expect(MAY_IMPORT[group]).toHaveProperty([name]);
  const allowed = [name, ...MAY_IMPORT[group][name]];
  const isOutOfOrder = ({ target }) => {
    const [, targetGroup, targetFolder] = target.split("/");
    return targetGroup === group && !allowed.includes(targetFolder);
  };
  expect(importsIn(`src/${group}/${name}`).filter(isOutOfOrder)).toEqual([]);
  expect(foldersIn(`test/${group}`)).toContain(name);
});
