// The style in the recipes, built, packed and installed as its author and its users would.

import { execSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { node, root } from "../support/index.js";
import { isInstalled } from "../support/installed.js";
import { project } from "../support/project.js";

const [recipe] = /^## Publishing a style\n.*/ms.exec(readFileSync(join(root, "docs/recipes.md"), "utf8"));
const block = (kind) => new RegExp(`^\`\`\`${kind}\n(.*?)^\`\`\``, "ms").exec(recipe)[1];

/** With no Node types, and no skipLibCheck. */
const compile = (cwd, ...more) =>
  node(
    [
      join(root, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--types",
      "",
      ...more,
    ],
    { cwd },
  );

const USER = `
  import { createRenderer } from "helpwright";
  import { panels } from "helpwright/styles";
  import { arrows } from "helpwright-arrows";
  ${["formats", "explain", "locales", "markdown", "parser", "testing"].map((entry, index) => `export type * as entry${index} from "helpwright/${entry}";`).join("\n")}

  const orders = [createRenderer().use(arrows).use(panels).use(arrows), createRenderer().use(arrows).use(panels)];
  for (const renderer of orders) {
    // @ts-expect-error: an arrow is given words
    renderer.override("arrow", (count: number) => \`\${count}\`);
    const restyled = renderer.override("arrow", (words) => \`\${words.length} >\`);
    console.log(restyled.render({ name: "t" }, { width: 24, ascii: true }));
  }`;

test.runIf(isInstalled("npm"))("a published style keeps its types, and stacks", () => {
  const withHelpwright = (files) =>
    project(files, { inversify: "inversify" }, { helpwright: true, types: true });
  const npm = (cwd, ...args) =>
    execSync(`npm "${args.join('" "')}" --silent --offline`, { cwd, encoding: "utf8" }).trim();
  const author = withHelpwright({ "package.json": block("json"), "index.ts": block("ts") });
  expect(compile(author, "--declaration", "index.ts")).toMatchObject({ stdout: "", status: 0 });
  const tarball = join(author, npm(author, "pack"));

  // npm would remove the packages that it did not install, so it installs in a folder apart.
  const apart = project({ "package.json": '{ "type": "module" }' });
  npm(apart, "install", "--legacy-peer-deps", "--no-audit", tarball);
  const user = withHelpwright({ "package.json": '{ "type": "module" }', "main.ts": USER });
  cpSync(join(apart, "node_modules/helpwright-arrows"), join(user, "node_modules/helpwright-arrows"), {
    recursive: true,
  });
  expect(compile(user, "main.ts")).toMatchObject({ stdout: "", status: 0 });
  const drawn = "t\n\n+- 5 > Usage ----------+\n| t                    |\n+----------------------+\n";
  expect(node(["main.js"], { cwd: user })).toMatchObject({ stderr: "", stdout: drawn + drawn });
});
