import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../../support/index.js";
import { project } from "../../support/project.js";

const oven = (manifest, more = "") =>
  project(
    {
      "package.json": JSON.stringify({ name: "oven", description: "Bake bread", bin: "cli.js", ...manifest }),
      "cli.js": `new (require("commander").Command)("oven")${more}.option("--rc <file>", "Settings", require("os").homedir() + "/.oven")
        .option("--in <dir>", "Where, such as " + process.cwd() + "/loaves", process.cwd()).option("--with <dir>", "Moulds", __dirname + "/moulds").parse();`,
    },
    { commander: "commander" },
  );
const render = (cwd, ...args) =>
  cli(["render", "cli.js", ...args], { cwd, env: { HOME: "/home/builder" } }).stdout;

test("a document has the package's description where the program has none, and the terminal page does not", () => {
  const nameOf = (cwd) => /\.SH "?NAME"?\n(.*)/.exec(render(cwd, "-f", "man"))[1];
  expect(nameOf(oven())).toBe("oven \\- Bake bread");
  expect(nameOf(oven({}, '.description("Heat")'))).toBe("oven \\- Heat");
  expect(nameOf(oven({ name: "bakery", bin: { oven: "cli.js", mixer: "other.js" } }))).not.toContain("Bake");
  expect(render(oven())).not.toContain("Bake");
});

test("a document has no path of the machine that wrote it, and the terminal page is as printed", () => {
  const cwd = oven();
  const text = render(cwd, "-f", "html").replace(/<[^>]+>/g, "");
  expect(text).toMatch(/default: ~\/\.oven\].*such as \.\/loaves.*default: \.\]/s);
  const elsewhere = cli(["render", "../cli.js", "-f", "markdown"], { cwd: join(cwd, "node_modules") }).stdout;
  expect([elsewhere.includes(cwd), elsewhere]).toEqual([false, expect.stringMatching(/package.?>\/moulds/)]);
  expect(render(cwd, "-w", "Infinity")).toContain(`[default: ${cwd}]`);
});
