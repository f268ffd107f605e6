import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { ferry, scratch, writeFiles } from "../../support/index.js";
import { nodesOf, parseMarkdown } from "../../support/read-back.js";
import { isWindows, skipUnless } from "../../support/system.js";

const [OPEN, CLOSE] = ["<!-- helpwright -->", "<!-- /helpwright -->"];
const BEFORE = `---\ntitle: x\n---\n# Café\n\nUsage\n-----\n\n\`\`\`sh\n# not a heading\n${OPEN}\n\`\`\`\n\nWrite \`${CLOSE}\` too.  \n\n${OPEN}`;
const AFTER = `${CLOSE}\n\n## Licence\t\n\n\n`;
const HELP = "\n\n### t\n\nFill\n\n#### Usage\n\n```text\nt\n```\n\n";

function setUp(content, summary = "Fill") {
  const cwd = scratch({ "README.md": content, "h.json": JSON.stringify({ name: "t", summary }) });
  return {
    cwd,
    into: (...args) => cli(["render", "h.json", "--into", ...args], { cwd }),
    read: () => readFileSync(join(cwd, "README.md")),
  };
}

test.each([
  ["UTF-8", (text) => Buffer.from(text)],
  ["a byte-order mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
  ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ["a legacy code page", (text) => Buffer.from(text, "latin1")],
])(
  "a file in %s keeps every byte outside the markers, and the headings fit under the one above",
  async (_, encode) => {
    const { into, read } = setUp(encode(`${BEFORE}\n# old\n${AFTER}`));
    expect(await into("README.md", "--check")).toMatchObject({
      status: 1,
      stderr: "helpwright: README.md: out of date\n",
    });
    expect(read()).toEqual(encode(`${BEFORE}\n# old\n${AFTER}`));
    expect(await into("README.md")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read()).toEqual(encode(BEFORE + HELP + AFTER));
    expect((await into("README.md", "--check")).status).toBe(0);
  },
);

test.runIf(skipUnless(!isWindows, "files on Windows have no mode"))(
  "a link stays a link, the file keeps its mode, and nothing is left beside it",
  async () => {
    const { cwd, into, read } = setUp(OPEN + CLOSE, `Put ${OPEN} in`);
    symlinkSync("README.md", join(cwd, "link.md"));
    chmodSync(join(cwd, "README.md"), 0o640);
    expect([(await into("link.md")).status, (await into("link.md", "--check")).status]).toEqual([0, 0]);
    expect(String(read())).toContain("\n\n# t\n");
    expect([
      lstatSync(join(cwd, "link.md")).isSymbolicLink(),
      statSync(join(cwd, "README.md")).mode & 0o777,
      readdirSync(cwd).length,
    ]).toEqual([true, 0o640, 3]);
  },
);

test.each([
  ["# No markers\n", `README.md: it has no ${OPEN} outside code`],
  [`a\n\n${OPEN}\n`, `README.md:3: ${OPEN} has no ${CLOSE} after it`],
  [`${CLOSE}\n${OPEN}\n`, `README.md:2: ${OPEN} has no ${CLOSE} after it`],
  [`${OPEN}\n${CLOSE}\n${OPEN}\n${CLOSE}`, `README.md:3: ${OPEN} is given twice`],
  [`${OPEN}\n${CLOSE}\n${CLOSE}`, `README.md:3: ${CLOSE} is given twice`],
  [`${OPEN}\n\n> ${CLOSE}`, `README.md:3: ${CLOSE} is in a list item or a quote that ${OPEN} is not in`],
  [
    Buffer.from(`\xe9\n\n${OPEN}${CLOSE}`, "latin1"),
    'README.md: not valid UTF-8, so "ü" cannot be written into it',
  ],
])("%j is refused, and left as it is", async (content, message) => {
  const { into, read } = setUp(content, "Füllen");
  expect(await into("README.md")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(read()).toEqual(Buffer.from(content));
});

test.each([
  ["a list item", `- Help:\n\n  ${OPEN}\n  ${CLOSE}\n- Next\n`, ["listItem"]],
  ["a numbered item that it begins", `10. ${OPEN}${CLOSE}\n11. Next\n`, ["listItem"]],
  ["an item after a tab", `-\tHelp:\n\n\t${OPEN}\n\t${CLOSE}\n`, ["listItem"]],
  ["a quote", `>${OPEN}\n>${CLOSE}\n`, ["blockquote"]],
  ["an item in a quote", `> * Help: ${OPEN}${CLOSE}\n`, ["blockquote", "listItem"]],
  [
    "a quote in an item",
    `1. a\n   - b\n     > ${OPEN}\n     > ${CLOSE}\n`,
    ["listItem", "listItem", "blockquote"],
  ],
])("markers in %s keep the help inside it", async (_, content, containers) => {
  const { into, read } = setUp(content);
  expect([(await into("README.md")).status, (await into("README.md", "--check")).status]).toEqual([0, 0]);
  const nodes = nodesOf(parseMarkdown(String(read())));
  for (const value of [OPEN, "Fill", "t", CLOSE]) {
    const inner = nodes.findLast((node) => node.value === value);
    const around = nodes.filter(
      (node) => /listItem|blockquote/.test(node.type) && nodesOf(node).includes(inner),
    );
    expect(around.map(({ type }) => type)).toEqual(containers);
  }
});

test("a comment in TOML front matter is no heading", async () => {
  const { into, read } = setUp(`+++\n# comment\ntitle = "x"\n+++\n\n${OPEN}${CLOSE}`);
  await into("README.md");
  expect(String(read())).toContain("\n\n# t\n");
});

test.each([{}, { singleQuote: true, tabWidth: 4, proseWrap: "always" }])(
  "--check passes after prettier with %j, and fails when a word differs",
  async (options) => {
    const cwd = scratch({ "README.md": `# Ferry\n\n${OPEN}\n${CLOSE}\n`, "h.json": JSON.stringify(ferry) });
    for (const [name, ...args] of [
      ["README.md", "--all", "--into", "README.md"],
      ["out/ferry-ship.md", "-f", "markdown", "--front-matter", "--out", "out"],
    ]) {
      const render = async (...more) => (await cli(["render", "h.json", ...args, ...more], { cwd })).status;
      await render();
      const written = readFileSync(join(cwd, name), "utf8");
      const formatted = await format(written, { parser: "markdown", ...options });
      expect(formatted).not.toBe(written);
      writeFiles(cwd, { [name]: formatted });
      expect(await render("--check")).toBe(0);
      writeFiles(cwd, { [name]: formatted.replace("All at once", "All at twice") });
      expect(await render("--check")).toBe(1);
    }
  },
);
