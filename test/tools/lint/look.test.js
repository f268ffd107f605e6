import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { scratch } from "../../support/index.js";
import { styles } from "../../support/looks.js";

const JAR = {
  name: "jar",
  summary: "Keep jars, and seal them",
  options: [{ flags: ["-s", "--shelf"], metavar: "N", description: "Where", default: 1 }],
  examples: [{ command: `jar ${"--shelf 1 ".repeat(9)}` }],
  footer: [`https://jars.example/${"long".repeat(20)}`],
  commands: [
    {
      name: "seal",
      summary: "Close it",
      options: [{ flags: ["--wax"], negatable: true, description: "Wax it" }],
    },
  ],
};

async function findings(chain) {
  const cwd = scratch({
    "jar.json": JSON.stringify(JAR),
    "look.js": `import { createRenderer, link, only, verbatim } from "helpwright"; import { panels } from "helpwright/styles";
      export default createRenderer()${chain};`,
  });
  const { stdout, status } = await cli(["lint", "jar.json", "-r", "look.js"], { cwd });
  expect(status).toBe(stdout.includes(": error:") ? 1 : 0);
  return stdout.replaceAll("jar.json: ", "").split("\n").slice(0, -2);
}

test.each([
  ['.use(panels).override("note", (note, { base }) => base(note))', []],
  [
    '.override("option", (option, { base }) => base(option)).override("prose", (text) => text === "Wax it" ? text.no.more : text)',
    [
      "error: jar seal: the display \"prose\" fails at look.js:2: Cannot read properties of undefined (reading 'more')",
    ],
  ],
  [
    '.override("error", () => 3)',
    [
      'error: the display "error" fails: The display "error" must return a string or a box, but it returned 3. (with --all, or in a usage error)',
    ],
  ],
  [
    '.set("theme", { flag: () => { throw new Error("no paint"); } })',
    ["error: jar: drawing the page fails at look.js:2: no paint (colour; and on 1 more page)"],
  ],
  ['.override("option-flag", ({ flags }) => flags.at(-1))', ["warning: jar: -s is no longer shown"]],
  [
    '.override("commands", (page, { base }) => only({ minWidth: 60 }, base(page)))',
    ["warning: jar: the command seal is no longer shown (40 columns)"],
  ],
  [
    '.override("header", () => verbatim("=".repeat(50)))',
    [`warning: jar: a line is too wide: "${"=".repeat(50)}" (40 columns; and on 1 more page)`],
  ],
  [
    '.override("header", (page) => !page.parent && link("See", ["jar", "open"]))',
    ['warning: jar: a link leads to "jar open", which is no command (HTML)'],
  ],
  [
    '.override("header", (page) => !page.parent && link("See", "#gone"))',
    ["warning: jar: a link leads nowhere: #gone (HTML)"],
  ],
  [
    '.override("commands", (page, { base }) => only("color", "", base(page)))',
    ["warning: jar: the command seal is no longer shown (colour)"],
  ],
  [
    '.override("note", (note) => String(note.name))',
    ['warning: jar: the page says "undefined", which the program does not'],
  ],
  [
    '.override("condition", () => "")',
    ['warning: the override of "condition" is never used: no page calls that display'],
  ],
  [
    '.override("note", () => "a").override("note", () => "b")',
    ['warning: the override of "note" is never used: a later one replaces it without calling base'],
  ],
])("the look %s", async (chain, expected) => {
  expect(await findings(chain)).toEqual(expected);
});

test.each(Object.keys(styles))("the style %s has no finding of its own", async (style) => {
  expect((await cli(["lint", "fixtures/ferry.json", "--style", style])).stdout).toBe(
    (await cli(["lint", "fixtures/ferry.json"])).stdout,
  );
});
