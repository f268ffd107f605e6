// The chains in docs/recipes.md, as code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import * as helpwright from "helpwright";
import { fixture, root } from "../support/index.js";

export const pot = fixture("pot");

/** A chain, and the block of its output if one follows. */
export const CHAIN = /^```ts (recipe|look)\n([\s\S]*?)^```\n(?:\n```(?:diff|text)\n[\s\S]*?^```\n)?/gm;

export function toStyle(chain) {
  const { code } = transformSync(`const style = (renderer) => renderer\n${chain}`, { loader: "ts" });
  return new Function(...Object.keys(helpwright), `${code}; return style;`)(...Object.values(helpwright));
}

export const chains = Array.from(
  readFileSync(join(root, "docs/recipes.md"), "utf8").matchAll(
    /^### (.*)\n\n```ts (recipe|look)\n([\s\S]*?)^```/gm,
  ),
  ([, title, kind, chain]) => ({ title, kind, chain }),
);

export const potPages = (renderer, options) =>
  [[], ["brew"]].map((path) => renderer.render(pot, { ...options, path })).join("\n\n");

/** For the recipes that use these, new lines say too little, so the options are shown whole at this width. */
const SHOWN_WHOLE = { minWidth: 59, rowGap: 80 };

/** A look's whole page; for a recipe, the lines that are new, or else those that went or moved. */
export function chainOutput(kind, chain) {
  const renderer = helpwright.createRenderer().use(toStyle(chain));
  if (kind === "look") return `\`\`\`text\n${renderer.render(pot)}\n\`\`\`\n`;
  const [, width] = Object.entries(SHOWN_WHOLE).find(([word]) => chain.includes(word)) ?? [];
  if (width)
    return `\`\`\`text\n${/^Options:.*?(?=\n\nExamples)/ms.exec(renderer.render(pot, { width }))[0]}\n\`\`\`\n`;
  const [before, after] = [helpwright.createRenderer(), renderer].map((each) => potPages(each).split("\n"));
  const [added, gone] = [
    after.filter((line) => !before.includes(line)),
    before.filter((line) => !after.includes(line)),
  ];
  if (added.length === 0 && gone.length > 0)
    return `\`\`\`diff\n${gone.map((line) => `- ${line}`).join("\n")}\n\`\`\`\n`;
  const shown = added.length > 0 ? [...new Set(added)] : after.slice(0, after.indexOf("Commands:") + 1);
  return `\`\`\`text\n${shown.join("\n")}\n\`\`\`\n`;
}

/** A module that uses every chain, for the compiler. */
export const chainsModule = [
  `import { ${Object.keys(helpwright)}, type Meta } from "helpwright";`,
  ...chains.map(({ chain }) => `createRenderer()\n${chain};`),
].join("\n");
