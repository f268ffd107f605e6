import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtFile } from "../support/built-file.js";
import { node, root } from "../support/index.js";

const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = Object.keys(exports)
  .filter((entry) => exports[entry].require)
  .map((entry) => `helpwright${entry.slice(1)}`);

const PRELUDE = `import { createRequire } from "node:module";
  const require = createRequire(process.cwd() + "/");
  const engines = () => Object.keys(require.cache).filter((path) => /dist.\\w+.engine.js$/.test(path)).length;`;

function result(code, nodeFlags = []) {
  const { stdout, stderr } = node([...nodeFlags, "--input-type=module", "-e", `${PRELUDE}\n${code}`]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("importing and describing a renderer load no engine and change no global; a render loads one", () => {
  expect(
    result(`await import("@oclif/core");
      const globals = () => String([globalThis, Reflect, Object, Array.prototype].flatMap(Reflect.ownKeys).map(String));
      const before = globals();
      for (const entry of ${JSON.stringify(entries)}) await import(entry), require(entry);
      const { themes, ...styles } = await import("helpwright/styles");
      const renderers = [await import("helpwright"), require("helpwright")].map(({ createRenderer }) =>
        Object.values(styles).reduce((all, style) => all.use(style), createRenderer())
          .override("title", () => "T").define("own", () => "").set("labels", { usage: "U" }).set("theme", themes.mono));
      const idle = [engines(), globals() === before];
      for (const renderer of renderers) renderer.render({});
      console.log(JSON.stringify([...idle, engines()]));`),
  ).toEqual([0, true, 1]);
});

test("a commander program loads each late file at the step that needs it, and no sooner", () => {
  expect(
    result(`const { Command } = await import("commander");
      const { createRenderer } = await import("helpwright");
      const { withHelp } = await import("helpwright/commander");
      const { compact } = await import("helpwright/styles");
      const loaded = () => Object.keys(require.cache).flatMap((path) => /dist.cjs.(.*)/.exec(path)?.[1] ?? []);
      const state = () => [loaded(), "getOwnMetadata" in Reflect];
      const renderer = createRenderer().use(compact);
      const program = withHelp(new Command("t").option("-q"), { renderer }).parse(["-q"], { from: "user" });
      const parsed = state();
      program.helpInformation();
      const shown = state();
      renderer.container;
      console.log(JSON.stringify([parsed, shown, state()]));`),
  ).toEqual([
    [[], false],
    [["commander-help.js", "engine.js"], false],
    [["commander-help.js", "engine.js", "reflect-metadata.js"], true],
  ]);
});

test("a program with any hook loads no late file while it shows no help", () => {
  expect(
    result(`const [{ Command }, { default: yargs }, { cac }, { runMain }] = await Promise.all(["commander", "yargs", "cac", "citty"].map((name) => import(name)));
      (await import("helpwright/commander")).withHelp(new Command("t"), { errors: true }).parse([], { from: "user" });
      (await import("helpwright/yargs")).withHelp(yargs(["go"]), { errors: true }).command("go", "Go").parse();
      (await import("helpwright/cac")).withHelp(cac("t")).help().parse([]);
      await runMain({}, { rawArgs: [], showUsage: (await import("helpwright/citty")).showUsage });
      await import("helpwright/oclif");
      console.log(JSON.stringify(Object.keys(require.cache).filter((path) => /dist.cjs/.test(path))));`),
  ).toEqual([]);
});

test("no entry point holds inversify, pages or text layout", () => {
  const marks = ["@inversifyjs/container", "a command contains itself", "Expected a string or a box"];
  const holders = readdirSync(builtFile(), { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .filter((file) => marks.some((mark) => readFileSync(builtFile(file), "utf8").includes(mark)));
  expect(holders.sort()).toEqual([join("cjs", "engine.js"), join("portable", "engine.js")]);
});

test("a polyfill that the program loaded first keeps its metadata", () => {
  expect(
    result(`await import("@abraham/reflection");
      class Service {}
      Reflect.defineMetadata("key", "kept", Service);
      const { createRenderer } = await import("helpwright");
      const renderer = createRenderer({ container: createRenderer().container });
      console.log(JSON.stringify([renderer.render({ name: "t" }), Reflect.getMetadata("key", Service)]));`),
  ).toEqual(["t\n\nUsage: t", "kept"]);
});

test.each([[[]], [["--frozen-intrinsics", "--no-warnings"]]])(
  "rendering changes no global, with the flags %j",
  (flags) => {
    expect(
      result(
        `const { createRenderer, renderHelp } = await import("helpwright");
        const { compact } = await import("helpwright/styles");
        const { man } = await import("helpwright/formats");
        const globals = () => String([globalThis, Reflect, Object].flatMap(Reflect.ownKeys).map(String));
        const before = globals();
        const help = { name: "t", summary: "\\x1b[31m👩‍👩‍👧\\x1b[0m" };
        const restyled = createRenderer().use(compact).override("usage", () => "U");
        console.log(JSON.stringify([renderHelp(help), restyled.render(help, { color: true }), restyled.render(help, { format: man }), globals() === before]));`,
        flags,
      ),
    ).toEqual([
      "t - 👩‍👩‍👧\n\nUsage: t",
      expect.stringMatching(/31m👩‍👩‍👧.*\nU$/s),
      expect.stringContaining(".SH NAME"),
      true,
    ]);
  },
);

test("a module never shares its id with one of the program's, which could then unload it", () => {
  expect(
    result(`const { createRenderer } = await import("helpwright");
      const ours = createRenderer().module;
      const { Container, ContainerModule } = await import("inversify");
      const [container, theirs] = [new Container(), new ContainerModule(() => {})];
      container.load(ours, theirs);
      container.unload(theirs);
      console.log(JSON.stringify(createRenderer({ container }).render({ name: "t" })));`),
  ).toBe("t\n\nUsage: t");
});

test("a renderer's container reads the decorators of the program's own inversify", () => {
  expect(
    result(`const { createRenderer, renderHelp } = await import("helpwright");
      renderHelp({});
      const { container } = createRenderer();
      const { decorate, inject } = await import("inversify");
      class Service { constructor(words) { this.words = words; } }
      decorate(inject("words"), Service, 0);
      container.bind("words").toConstantValue("Ask us");
      container.bind(Service).toSelf();
      console.log(JSON.stringify(container.get(Service)));`),
  ).toEqual({ words: "Ask us" });
});

test("an error from the engine is a HelpError to every importer, and no other error is", () => {
  expect(
    result(`const { HelpError, renderHelp } = await import("helpwright");
      class Own extends HelpError {}
      try { renderHelp({ name: 1 }); } catch (error) {
        const kinds = [HelpError, require("helpwright").HelpError, Error, Own];
        console.log(JSON.stringify([...kinds.map((kind) => error instanceof kind), new Error() instanceof HelpError, new Own() instanceof Own]));
      }`),
  ).toEqual([true, true, true, false, false, true]);
});
