// What is rendered and stored is what the program really prints.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { amend, createRenderer, renderHelp, styled } from "helpwright";
import { fromCommander, withHelp } from "helpwright/commander";
import { explain } from "helpwright/explain";
import { html, man, markdown, svg } from "helpwright/formats";
import { readProgram } from "helpwright/read";
import { snapshot, snapshotFiles } from "helpwright/testing";
import { describe, expect, test } from "vitest";
import { cli } from "../../../support/cli.js";
import { builtCli, node, writeFiles } from "../../../support/index.js";
import { project } from "../../../support/project.js";
import { withShortestLimit } from "../../../support/time-limit.js";

const MARK = 'process.getBuiltinModule("fs").appendFileSync("mark", "x")';
const LOOK = `import { border, createRenderer, styled } from "helpwright";
  const stars = "*";
  export const renderer = createRenderer()
    .override("placeholder", ({ name }) => styled("metavar", stars + name.toUpperCase()))
    .override("section", ({ title, content }) => border(title, content))
    .set("labels", { showHelp: "Say all this" });`;
const DETAILS = '{ "seal --wax": { details: "Beeswax is best." } }';
const entry = (code) => `import { renderer } from "./look.js";\n${code}`;

/** `read` is the program, or its help, in a process that imports it. */
const PROGRAMS = {
  commander: {
    define: `import { Command } from "commander"; import { withHelp } from "helpwright/commander";
      export const program = withHelp(new Command("jar"), { renderer, amend: ${DETAILS} }).description("Keep jars").option("--shelf <name>", "Where");
      program.command("seal <lid>").description("Close it").option("--wax <kind>", "Wax it", "bee").action(() => ${MARK});`,
    run: "program.parse()",
    read: "program",
  },
  yargs: {
    define: `import yargs from "yargs"; import { withHelp } from "helpwright/yargs"; export { fromYargs } from "helpwright/yargs";
      export const program = withHelp(yargs(process.argv.slice(2)), { renderer, amend: ${DETAILS} }).scriptName("jar").version("1.0.0")
        .option("shelf", { type: "string", describe: "Where" })
        .command("seal <lid>", "Close it", { wax: { type: "string", describe: "Wax it", default: "bee" } }, () => ${MARK});`,
    run: "program.parse()",
    read: "await fromYargs(program)",
  },
  cac: {
    define: `import { cac } from "cac"; import { withHelp } from "helpwright/cac";
      export const program = withHelp(cac("jar"), { renderer, amend: ${DETAILS} }).option("--shelf <name>", "Where").help();
      program.command("seal <lid>", "Close it").option("--wax <kind>", "Wax it").action(() => ${MARK});`,
    run: "program.parse()",
    read: "program",
  },
  citty: {
    define: `import { createShowUsage } from "helpwright/citty"; export { fromCitty } from "helpwright/citty"; export { runMain } from "citty";
      const seal = { meta: { description: "Close it" }, args: { wax: { type: "string", description: "Wax it" } }, run: () => ${MARK} };
      export const program = { meta: { name: "jar", version: "1.0.0" }, args: { shelf: { type: "string" } }, subCommands: { seal } };
      export const showUsage = createShowUsage({ root: program, renderer, amend: ${DETAILS} });`,
    run: "runMain(program, { showUsage })",
    read: "await fromCitty(program)",
  },
  oclif: {
    define: `import { Command, Flags } from "@oclif/core"; import { createHelpClass } from "helpwright/oclif";
      export { fromOclif } from "helpwright/oclif"; export { Config, execute } from "@oclif/core";
      export const Help = createHelpClass({ renderer });
      export const commands = { seal: class extends Command {
        static summary = "Close it";
        static flags = { wax: Flags.string({ summary: "Wax it", description: "Beeswax is best." }) };
        run() { ${MARK}; } } };`,
    run: "await execute({ dir: import.meta.url })",
    read: "await fromOclif(await Config.load(process.cwd()))",
  },
  "our parser": {
    define: `import { command, option, program as define } from "helpwright/parser";
      export const program = define({ name: "jar", renderer }, function* () {
        yield* option(["--shelf"], { description: "Where" });
        yield* command([{ name: "seal", summary: "Close it" }]);
        return yield* option(["--wax"], { description: "Wax it", details: "Beeswax is best." });
      });`,
    run: "await program.run()",
    read: "program",
  },
  parseArgs: {
    define: `export { parseArgs } from "node:util"; export { printHelp } from "helpwright"; export { fromParseArgs } from "helpwright/parse-args";
      export const program = { name: "jar", renderer, options: { help: { type: "boolean" }, shelf: { type: "string", details: "Unseen." } } };`,
    run: "if (parseArgs(program).values.help) await printHelp(fromParseArgs(program), { renderer })",
    read: "program",
    paths: [[]],
  },
};
const PACKAGES = Object.fromEntries(
  ["commander", "yargs", "cac", "citty", "@oclif/core"].map((name) => [name, name]),
);

function setUp({ define, run }, more) {
  const oclif = {
    bin: "jar",
    commands: { strategy: "explicit", target: "./define.js", identifier: "commands" },
    helpClass: { target: "./define.js", identifier: "Help" },
  };
  const all = 'import * as all from "./define.js"; Object.assign(globalThis, all);';
  const files = {
    "package.json": JSON.stringify({ name: "jar", version: "1.0.0", type: "module", bin: "cli.js", oclif }),
    "look.js": LOOK,
    "define.js": entry(define),
    "all.js": all,
    "cli.js": entry(`import "./all.js"; ${run};`),
  };
  return project({ ...files, ...more }, PACKAGES, { helpwright: true });
}

const output = async (...given) => {
  const { status, stdout, stderr } = await cli(...given);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
};

test.each(Object.keys(PROGRAMS))("%s: --help, render and the snapshots agree byte for byte", async (name) => {
  const { read, paths = [[], ["seal"]] } = PROGRAMS[name];
  const cwd = setUp(PROGRAMS[name], {
    "snap.js": `import "./all.js"; import { snapshotFiles } from "helpwright/testing";
      console.log(JSON.stringify([...snapshotFiles(${read})]));`,
  });
  const inProcess = new Map(JSON.parse(node(["snap.js"], { cwd }).stdout));
  const fromEntry = snapshotFiles(await readProgram(join(cwd, "cli.js")));
  for (const path of paths) {
    const printed = node(["cli.js", ...path, "--help"], { cwd }).stdout;
    const file = `${["jar", ...path].join("-")}.txt`;
    expect(printed).toMatch(path.length > 0 ? /╭.*--wax \*.*Beeswax/s : /╭/);
    expect([
      builtCli(["render", "cli.js", ...path], { cwd }),
      inProcess.get(file),
      fromEntry.get(file),
    ]).toEqual([expect.objectContaining({ status: 0, stdout: printed, stderr: "" }), printed, printed]);
  }
  expect(existsSync(join(cwd, "mark"))).toBe(false);
});

test.each([
  [
    "run",
    'import { program } from "helpwright/parser"; await program({ name: "jar" }, function* () {}).run({ renderer });',
  ],
  [
    "printHelp, after parseArgs",
    `import { parseArgs } from "node:util"; import { printHelp } from "helpwright"; import { fromParseArgs } from "helpwright/parse-args";
    const config = { name: "jar", options: { help: { type: "boolean", description: "Help" } } };
    if (parseArgs(config).values.help) await printHelp(fromParseArgs(config, { amend: { "": { footer: ["Bye"] } } }), { renderer });
    ${MARK};`,
  ],
  [
    "printHelp, with no parser",
    'import { printHelp } from "helpwright"; printHelp({ name: "jar", options: [{ flags: ["-a"] }] }, { renderer });',
  ],
])("a renderer that is given to %s is read too", async (_, code) => {
  const cwd = setUp(PROGRAMS.commander, { "cli.js": entry(code) });
  const rendered = await output(["render", "cli.js"], { cwd });
  expect(existsSync(join(cwd, "mark"))).toBe(false);
  expect(rendered).toContain("╭");
  expect(rendered).toBe(node(["cli.js", "--help"], { cwd }).stdout);
});

describe("a renderer in another process", () => {
  const both = async (look = LOOK) => {
    const cwd = setUp(PROGRAMS.commander, { "look.js": look });
    const { program } = await import(join(cwd, "define.js"));
    return { cwd, near: fromCommander(program), far: await readProgram(join(cwd, "cli.js")) };
  };

  test("draws what it would in this one", async () => {
    const { near, far } = await both();
    const own = {
      style: (renderer) => renderer.override("usage", () => "!"),
      write: ({ box }) => JSON.stringify(box),
    };
    const everything = (help) => [
      ...[undefined, man, markdown, html, svg].flatMap((format) => [
        snapshot(help, { format, all: true }),
        snapshotFiles(help, { format }),
      ]),
      snapshot(help, { format: own }),
      snapshot(help, { tags: true, width: [30, 80], replace: { bee: "<wax>" }, path: ["seal"] }),
      snapshot(help, { error: { message: "No" } }),
      explain(help, { path: ["seal"] }),
    ];
    expect(everything(far)).toEqual(everything(near));
    expect(snapshot(far, { format: man, path: ["seal"] })).toContain("*KIND");
    expect(explain(far)).toContain("section*");
  });

  test("follows a copy of the help, and a change to it", async () => {
    const { far } = await both();
    expect(snapshot({ ...far, summary: "Copied" })).toMatch(/Copied.*╭/s);
    expect(snapshot(amend(far, { seal: { summary: "Amended" }, "--shelf": { env: "A" } }))).toMatch(
      /╭.*Amended/s,
    );
    snapshot(far);
    far.options[0].description = "Changed";
    expect(snapshot(far)).toMatch(/╭.*Changed/s);
  });

  test("keeps what was rebound in its container", async () => {
    const { cwd, far } = await both(`import { createRenderer, serviceId } from "helpwright";
      export const renderer = createRenderer(); renderer.container.rebind(serviceId("placeholder")).toConstantValue(() => "REBOUND");`);
    expect(snapshot(far)).toContain("--shelf REBOUND");
    expect(await output(["render", "cli.js", "--style", "panels"], { cwd })).toMatch(/╭.*--shelf REBOUND/s);
  });

  const renderWith = (code, ...args) => {
    const cwd = setUp(PROGRAMS.commander, {
      "look.js": `${LOOK.slice(0, -1)}.override("placeholder", () => { ${code} });`,
    });
    return cli(["render", "cli.js", ...args], { cwd });
  };
  const failure = (message) => ({ status: 1, stdout: "", stderr: expect.stringContaining(message) });

  test.each([
    ['throw new RangeError("too far")', 'the display "placeholder" fails at look.js:6: too far'],
    ["return 3", 'The display "placeholder" must return'],
    ["process.exit(0)", "cli.js: its renderer ended the process while it was drawing."],
  ])("that does %s is an error", async (code, message) => {
    expect(await renderWith(code)).toMatchObject(failure(message));
  });

  test("that never returns is an error", () =>
    withShortestLimit(async (seconds) => {
      const result = await renderWith("for (;;);", "--timeout", String(seconds));
      // The second is what is said when the limit passes just as the program parses.
      if (/had not started to parse|its renderer is gone/.test(result.stderr)) return false;
      expect(result).toMatchObject(failure(`cli.js: its renderer had not answered after ${seconds} s.`));
      return true;
    }));
});

test("a renderer option takes the place of the program's, and renderHelp never has it", () => {
  const renderer = createRenderer().override("placeholder", () => styled("metavar", "OWN"));
  const plain = () => new Command("jar").option("--shelf <name>");
  const help = fromCommander(withHelp(plain(), { renderer }));
  expect(snapshot(help)).toContain("--shelf OWN");
  expect([snapshot(help, { renderer: createRenderer() }), renderHelp(help)]).toEqual([
    snapshot(plain()),
    snapshot(plain()),
  ]);
  expect(help).toStrictEqual(fromCommander(plain()));
});

describe("the command", () => {
  const BRACES = '(renderer) => renderer.override("placeholder", ({ name }) => "{" + name + "}")';

  test("puts --style over the program's look, and --renderer or --no-renderer in its place", async () => {
    const cwd = setUp(PROGRAMS.commander, { "braces.js": `export default ${BRACES};` });
    const render = (...args) => output(["render", "cli.js", "seal", ...args], { cwd });
    expect(await render("--style", "panels", "--locale", "de")).toMatch(/╭─ Aufruf.*\*KIND/s);
    expect(await render("-r", "braces.js")).toMatch(/^[^╭]*--wax \{kind\}[^╭]*$/);
    expect(await render("--no-renderer")).toMatch(/^(?!.*(?:╭|Beeswax)).*--wax <kind>/s);
    expect(await render("--format", "markdown")).toContain("*KIND");
    expect(await output(["explain", "cli.js"], { cwd })).toContain("placeholder*");
    expect((await cli(["render", "cli.js", "-r", "braces.js", "--no-renderer"], { cwd })).status).toBe(2);
  });

  const ACTS = `const program = new Command("jar").option("--shelf <name>").action(() => ${MARK}); ${MARK.replace('"mark"', '"runs"')};`;
  test.each([
    [
      "cli.js",
      `import { Command } from "commander"; ${LOOK} ${ACTS} export const main = (argv) => ${MARK}; program.parse(); export const late = 1;`,
    ],
    ["cli.ts", `import { Command } from "commander"; ${LOOK} let typed: string; ${ACTS} program.parse();`],
    [
      "cli.cjs",
      `const { Command } = require("commander"); exports.renderer = require("./look.js").renderer; ${ACTS} program.parse();`,
    ],
  ])("takes the renderer that %s exports, runs the file once, and runs no action", async (file, code) => {
    const cwd = project(
      {
        "package.json": '{ "type": "module" }',
        "look.js": LOOK,
        [file]: code,
        "jar.json": '{ "options": [{ "metavar": "a", "description": "A" }] }',
      },
      { commander: "commander", tsx: "tsx" },
      { helpwright: true },
    );
    expect(await output(["render", file, "-r", `./${file}`], { cwd })).toContain("--shelf *NAME");
    expect(readFileSync(join(cwd, "runs"), "utf8")).toBe("x");
    expect(await output(["render", "jar.json", "-r", file], { cwd })).toContain("╭");
    expect(existsSync(join(cwd, "mark"))).toBe(false);
  });

  test("takes a look from TypeScript, a package, a package's folder and another program", async () => {
    const cwd = setUp(PROGRAMS.commander, {
      "jar.json": '{ "options": [{ "flags": ["-a"], "metavar": "a" }] }',
      "node_modules/@looks/esm/package.json":
        '{ "name": "@looks/esm", "type": "module", "exports": { ".": { "import": "./a.js" }, "./b": "./a.js" } }',
      "node_modules/@looks/esm/a.js": `export const braces = ${BRACES};`,
      "node_modules/cjs/package.json": '{ "name": "cjs", "main": "a.js" }',
      "node_modules/cjs/a.js": `module.exports = ${BRACES};`,
    });
    for (const module of ["@looks/esm", "@looks/esm/b", "cjs", "node_modules/@looks/esm", "node_modules/cjs"])
      expect(await output(["render", "jar.json", "-r", module], { cwd })).toContain("-a {a}");
    expect(await output(["render", "jar.json", "-r", "cli.js"], { cwd })).toContain("-a *A");
    expect(await output(["displays", "-r", "cjs"], { cwd })).toContain("placeholder*");
    const typed = project({ "look.ts": `export default (${BRACES}) as unknown;` }, { tsx: "tsx" });
    expect(await output(["render", join(cwd, "jar.json"), "-r", "look.ts"], { cwd: typed })).toContain(
      "-a {a}",
    );
    const withJiti = project(
      { "look.ts": `export const braces = (${BRACES}) as unknown;` },
      { jiti: "jiti" },
    );
    expect(await output(["render", join(cwd, "jar.json"), "-r", "look.ts"], { cwd: withJiti })).toContain(
      "-a {a}",
    );
    writeFiles(cwd, { "main.js": `export function main() { ${MARK}; }` });
    const errorFor = async (module) => (await cli(["render", "jar.json", "-r", module], { cwd })).stderr;
    expect([await errorFor("main.js"), await errorFor("absent")]).toEqual([
      "helpwright: main.js: it exports neither a renderer nor a style\n",
      "helpwright: absent: no such file, folder or installed package\n",
    ]);
    expect(existsSync(join(cwd, "mark"))).toBe(false);
  });
});
