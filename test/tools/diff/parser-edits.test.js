import { createRequire } from "node:module";
import { join } from "node:path";
import { cac } from "cac";
import { Command, Option } from "commander";
import { fromCac } from "helpwright/cac";
import { fromCitty } from "helpwright/citty";
import { fromCommander } from "helpwright/commander";
import { fromOclif } from "helpwright/oclif";
import { fromParseArgs } from "helpwright/parse-args";
import { flag, int, listOf, option, pick, program } from "helpwright/parser";
import { diffHelp } from "helpwright/testing";
import { fromYargs } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import createYargs from "yargs";

const said = async (before, after) =>
  diffHelp(await before, await after)
    .filter(({ level }) => level !== "wording")
    .map(({ level, path, message }) => `${level}: ${[...path, ""].join(" > ")}${message}`);

/** `define` is called for the old version and for the new one. */
const edit =
  (read) =>
  (title, define, ...expected) =>
    test(title, async () =>
      expect(await said(await read(define, false), await read(define, true))).toEqual(expected),
    );

describe("commander", () => {
  const check = edit((define, isNew) => {
    const made = new Command("t").action(() => {});
    define(made, isNew);
    return fromCommander(made);
  });
  check(
    "a parent's new flag hides its command's",
    (t, isNew) => (isNew ? t.version("1", "--version") : t).command("install").option("--version <v>"),
    "breaking: install > --version is now taken by t, which reads its flags first",
    "compatible: --version is added",
  );
  check(
    "but not with positional options",
    (t, isNew) =>
      (isNew ? t.version("1") : t).enablePositionalOptions().command("install").option("--version <v>"),
    "compatible: --version is added",
  );
  check(
    "a new command takes an argument's word",
    (t, isNew) => t.argument("[pkg]") && isNew && t.command("init"),
    "breaking: init now runs a command, and is no longer a value for <pkg>",
    "compatible: the command init is added",
  );
  check(
    "an optional value cannot start with a dash",
    (t, isNew) => t.option(isNew ? "--args [v]" : "--args <v>"),
    "breaking: the value of --args is now optional, so it can no longer start with a dash",
  );
  check(
    "unknown flags",
    (t, isNew) => t.argument("[args...]").allowUnknownOption(!isNew),
    "breaking: unknown flags are now refused",
  );
  check("a default that follows the version", (t, isNew) =>
    t.version(isNew ? "1.3.0" : "1.2.0").option("--agent <a>", "", isNew ? "t/1.3.0" : "t/1.2.0"),
  );
  check("a described default", (t, isNew) =>
    t.addOption(new Option("--at <t>").default(Number(isNew), "now")),
  );
  check(
    "a function of the program's",
    (t, isNew) => t.option("--port <n>", "", isNew ? (word) => word : undefined),
    "compatible: --port is now read by a function of the program's, which is not compared",
  );
  check(
    "choices that the author's own text hides",
    (t, isNew) =>
      t
        .configureHelp({ optionDescription: () => "Mine" })
        .addOption(new Option("--unit <u>").choices(isNew ? ["tin"] : ["tin", "bag"])),
    "breaking: --unit no longer accepts bag",
  );
});

describe("yargs", () => {
  const check = edit((define, isNew) => fromYargs(define(createYargs([]).scriptName("t"), isNew)));
  const set = (was, is) => (t, isNew) => t.option("name", isNew ? is : was);
  check(
    "string to number",
    set({ type: "string" }, { type: "number" }),
    "breaking: --name must now be a number",
  );
  check(
    "a new hidden option's default blocks an old one",
    (t, isNew) =>
      isNew
        ? t.option("json", {}).option("table", { default: false, hidden: true, conflicts: "json" })
        : t.option("json", {}),
    "breaking: --json can no longer be used, since it conflicts with --table, which has a default",
    "compatible: --table is added",
  );
  check("no type to boolean", set({}, { type: "boolean" }), "breaking: --name no longer takes a value");
  check(
    "no type to string",
    set({}, { type: "string" }),
    "compatible: --name now takes a string",
    "compatible: --name now gives the program text in place of a number, and what it makes of that is not compared",
  );
  check(
    "string to no type",
    set({ type: "string" }, {}),
    "compatible: --name now takes any value",
    "compatible: --name now gives the program a number in place of text, and what it makes of that is not compared",
  );
  check(
    "requiresArg",
    set({ type: "string" }, { type: "string", requiresArg: true }),
    "breaking: --name now needs its value",
  );
  check(
    "strict",
    (t, isNew) => t.strict(isNew),
    "breaking: unknown flags are now refused",
    "breaking: extra words are now refused",
  );
  check(
    "another case",
    (t, isNew) => t.option(isNew ? "dry-run" : "dryRun", { type: "boolean" }),
    "compatible: --dryRun can also be typed as --dry-run",
  );
  check(
    "required, with a default",
    (t, isNew) => (isNew ? t.option("cone", { demandOption: true, default: 6 }) : t),
    "compatible: --cone is added",
  );
  check(
    "a command gains an argument, below one that has its own",
    (t, isNew) =>
      t.command("load [piece]", "", (load) =>
        load.positional("piece", {}).command(isNew ? "more [count]" : "more", ""),
      ),
    "compatible: load > more > <count> is added",
  );
  check(
    "an option that is listed nowhere",
    (t, isNew) => (isNew ? t : t.boolean("quiet")),
    "breaking: --quiet is removed",
  );
});

describe.each(["@oclif/core", "oclif40", "oclif5"])("%s", async (name) => {
  const { Command: Base, Config, Flags } = await import(name);
  const loaded = createRequire(import.meta.url)("./random/oclif-commands.cjs");
  const check = edit(async (define, isNew) => {
    loaded.current = {
      fire: class extends Base {
        static flags = define(isNew);
        run() {}
      },
    };
    const commands = { strategy: "explicit", target: "./oclif-commands.cjs", identifier: "current" };
    const pjson = { name: "t", version: "1.0.0", oclif: { commands } };
    return fromOclif(
      await Config.load({ root: join(import.meta.dirname, "random"), pjson, userPlugins: false }),
    );
  });
  check(
    "string to integer",
    (isNew) => ({ port: isNew ? Flags.integer() : Flags.string() }),
    "breaking: fire > --port must now be an integer",
  );
  check(
    "string to URL",
    (isNew) => ({ from: isNew ? Flags.url() : Flags.string() }),
    "breaking: fire > --from must now be a URL",
  );
  check(
    "a range",
    (isNew) => ({ cone: Flags.integer({ max: isNew ? 8 : 12 }) }),
    "breaking: fire > --cone now accepts only numbers up to 8",
  );
  check(
    "a file must exist",
    (isNew) => ({ log: Flags.file({ exists: isNew }) }),
    "breaking: fire > --log must now be an existing file",
  );
  check(
    "a rename",
    (isNew) =>
      isNew ? { fresh: Flags.string({ aliases: ["old"], deprecateAliases: true }) } : { old: Flags.string() },
    "compatible: fire > --old can also be typed as --fresh",
  );
  check(
    "required, with a default",
    (isNew) => (isNew ? { cone: Flags.string({ required: true, default: "6" }) } : {}),
    "compatible: fire > --cone is added",
  );
  check("a computed default", (isNew) => ({ at: Flags.integer({ default: async () => Number(isNew) }) }));
});

describe("our parser", () => {
  const check = edit((define, isNew) =>
    program({ name: "t" }, function* () {
      yield* define(isNew);
    }).help(),
  );
  check(
    "string to int",
    (isNew) => option(["--port"], isNew ? { value: int } : {}),
    "breaking: --port must now be an integer",
  );
  check(
    "a range of one's own",
    (isNew) => option(["--cone"], { value: { ...int, min: Number(isNew) } }),
    "breaking: --cone now accepts only numbers from 1 up",
  );
  check(
    "a longer name, of which the old one is an abbreviation",
    (isNew) => option([isNew ? "--output" : "--out"]),
    "compatible: --out can also be typed as --output",
  );
  check(
    "one number to a list",
    (isNew) => option(["--cone"], { value: isNew ? listOf(int) : int }),
    'compatible: --cone can now be a list split at "," (INT)',
  );
  check(
    "a flag that another hangs on is renamed",
    function* (isNew) {
      if (yield* flag(isNew ? ["--again", "--retry"] : ["--retry"])) yield* option(["--times"]);
    },
    "compatible: --retry can also be typed as --again",
  );
  check(
    "one of several is required",
    (isNew) =>
      pick(
        [
          { flags: ["-a"], value: 1 },
          { flags: ["-b"], value: 2 },
        ],
        { many: true, required: isNew },
      ),
    "breaking: one of -a, -b is now required",
  );
});

describe("the other parsers", () => {
  const check = edit((define, isNew) => define(isNew));
  check(
    "cac",
    (isNew) => {
      const cli = cac("t");
      cli.command("run", "", { allowUnknownOptions: !isNew }).option(isNew ? "--dry-run" : "--dryRun", "");
      return fromCac(cli);
    },
    "breaking: run > unknown flags are now refused",
    "compatible: run > --dryRun can also be typed as --dry-run",
  );
  check(
    "citty",
    (isNew) =>
      fromCitty({ meta: { name: "t" }, args: { [isNew ? "dry-run" : "dryRun"]: { type: "boolean" } } }),
    "compatible: --dryRun can also be typed as --dry-run",
  );
  check(
    "parseArgs",
    (isNew) => fromParseArgs({ name: "t", allowPositionals: true, strict: isNew }),
    "breaking: unknown flags are now refused",
    "compatible: the parser no longer takes a value that starts with a dash",
  );
});
