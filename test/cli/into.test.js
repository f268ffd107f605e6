import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../support/index.js";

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
  (_, encode) => {
    const { into, read } = setUp(encode(`${BEFORE}\n# old\n${AFTER}`));
    expect(into("README.md", "--check")).toMatchObject({
      status: 1,
      stderr: "helpwright: README.md: out of date\n",
    });
    expect(read()).toEqual(encode(`${BEFORE}\n# old\n${AFTER}`));
    expect(into("README.md")).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read()).toEqual(encode(BEFORE + HELP + AFTER));
    expect(into("README.md", "--check").status).toBe(0);
  },
);

test("a link stays a link, the file keeps its mode, and nothing is left beside it", () => {
  const { cwd, into, read } = setUp(OPEN + CLOSE, `Put ${OPEN} in`);
  symlinkSync("README.md", join(cwd, "link.md"));
  chmodSync(join(cwd, "README.md"), 0o640);
  expect([into("link.md").status, into("link.md", "--check").status]).toEqual([0, 0]);
  expect(String(read())).toContain("\n\n# t\n");
  expect([
    lstatSync(join(cwd, "link.md")).isSymbolicLink(),
    statSync(join(cwd, "README.md")).mode & 0o777,
    readdirSync(cwd).length,
  ]).toEqual([true, 0o640, 3]);
});

test.each([
  ["# No markers\n", `README.md: it has no ${OPEN} outside code`],
  [`a\n\n${OPEN}\n`, `README.md:3: ${OPEN} has no ${CLOSE} after it`],
  [`${CLOSE}\n${OPEN}\n`, `README.md:2: ${OPEN} has no ${CLOSE} after it`],
  [`${OPEN}\n${CLOSE}\n${OPEN}\n${CLOSE}`, `README.md:3: ${OPEN} is given twice`],
  [`${OPEN}\n${CLOSE}\n${CLOSE}`, `README.md:3: ${CLOSE} is given twice`],
  [
    Buffer.from(`\xe9\n\n${OPEN}${CLOSE}`, "latin1"),
    'README.md: not valid UTF-8, so "ü" cannot be written into it',
  ],
])("%j is refused, and left as it is", (content, message) => {
  const { into, read } = setUp(content, "Füllen");
  expect(into("README.md")).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(read()).toEqual(Buffer.from(content));
});
