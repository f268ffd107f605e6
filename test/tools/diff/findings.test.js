import { Args, Flags } from "@oclif/core";
import { normalizeArgv } from "@oclif/core/help";
import { cac } from "cac";
import { Command } from "commander";
import { fromCac } from "helpwright/cac";
import { fromCommander } from "helpwright/commander";
import { fromOclif } from "helpwright/oclif";
import { fromYargs } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import createYargs from "yargs";
import { configOf } from "../../sources/adapters/oclif/program.js";
import { said } from "./changes.js";

/** As a stored file that lacks `parsing`, `actual` and `type`. */
const stored = (help) =>
  JSON.parse(
    JSON.stringify(help, (key, value) => (["parsing", "actual", "type"].includes(key) ? undefined : value)),
  );

describe("oclif", () => {
  async function load(topicSeparator, definitions) {
    const config = await configOf(definitions, { topicSeparator });
    const runs = (line) => config.findCommand(normalizeArgv(config, line.split(" "))[0])?.id;
    return { help: await fromOclif(config), runs };
  }
  const kiln = (flag) => ({
    "kiln:fire": { flags: { [flag]: Flags.string() }, aliases: ["kiln:bake", "burn", "oven:on"] },
    "kiln:shelf:add": {},
    status: {},
  });

  test("with a space as the separator, colons still work, and the commands are compared", async () => {
    const [colon, space] = [await load(":", kiln("cone")), await load(" ", kiln("cone"))];
    expect(space.runs("kiln:shelf:add")).toBe("kiln:shelf:add");
    const gain = "compatible: commands can now also be typed with spaces, as in kiln fire";
    expect(said(colon.help, space.help)).toEqual([gain]);
    expect(said(stored(colon.help), space.help)).toEqual([gain]);
    expect(said(colon.help, (await load(" ", kiln("heat"))).help)).toContain(
      "breaking: kiln:fire > --cone is removed",
    );
  });

  test("with a colon, spaces stop working", async () => {
    const [space, colon] = [await load(" ", kiln("cone")), await load(":", kiln("cone"))];
    expect([space.runs("kiln fire"), colon.runs("kiln fire")]).toEqual(["kiln:fire", undefined]);
    for (const before of [space.help, stored(space.help)])
      expect(said(before, colon.help)).toEqual([
        "breaking: kiln fire no longer runs the command kiln:fire",
        "breaking: kiln shelf add no longer runs the command kiln:shelf:add",
        "breaking: oven on no longer runs the command oven:on",
      ]);
  });

  test("a space takes a word from the topic's own argument", async () => {
    const commands = () => ({ kiln: { args: { name: Args.string() } }, "kiln:fire": {} });
    const [colon, space] = [await load(":", commands()), await load(" ", commands())];
    expect([colon.runs("kiln fire"), space.runs("kiln fire")]).toEqual(["kiln", "kiln:fire"]);
    expect(said(colon.help, space.help)[0]).toBe(
      "breaking: kiln > fire now runs a command, and is no longer a value for <NAME>",
    );
  });

  test.each([
    [{ multipleNonGreedy: true }, "--glaze now takes one value each time it is given"],
    [{ multiple: false }, "--glaze now takes only one value"],
    [{ delimiter: "," }, '--glaze must now be a list split at ","'],
  ])("a list with %o", async (settings, message) => {
    const read = async (more) =>
      (await load(":", { fire: { flags: { glaze: Flags.string({ multiple: true, ...more }) } } })).help;
    expect(said(await read({}), await read(settings))).toContain(`breaking: fire > ${message}`);
  });
});

describe("commander", () => {
  const read = (define) => {
    const made = new Command("t");
    define(made);
    return fromCommander(made);
  };

  test("a flag and its negation have one default", () => {
    const config = (value) => read((t) => t.option("--config [file]", "", value).option("--no-config"));
    expect(said(config(), config(true))).toEqual([
      "breaking: the default of --config changed from none to true",
    ]);
    expect(said(config(true), config("a"))).toEqual([
      "breaking: the default of --config changed from true to a",
    ]);
    expect(
      said(
        read((t) => t.option("--no-config")),
        config(),
      ),
    ).toEqual([
      "breaking: the default of --config changed from true to none",
      "compatible: --config is added",
    ]);
  });

  test("positional options are one change, and a flag that is gone is another", () => {
    const kiln = (isPositional, flag = "--vent") =>
      read((t) => {
        t.enablePositionalOptions(isPositional).option("--config <file>").option(flag);
        t.command("fire");
        t.command("cool");
      });
    for (const before of [kiln(false), stored(kiln(false))])
      expect(said(before, kiln(true))).toEqual(["breaking: its flags must now come before the command"]);
    expect(said(kiln(false), kiln(true, "--fan"))).toContain("breaking: --vent is removed");
    expect(said(kiln(true), kiln(false))).toContain(
      "compatible: the parser now takes these flags after a command too",
    );
  });

  test("an executable's options get no verdict", () => {
    const inline = read((t) => t.command("fire <piece>").description("Fire").requiredOption("--cone <n>"));
    const apart = (usage = "fire [piece]") => read((t) => t.command(usage, "Fire"));
    const notice = (when) => [
      `compatible: fire > the command is ${when} a program of its own, so its options and arguments are not compared`,
    ];
    expect(said(inline, apart())).toEqual(notice("now"));
    expect(said(stored(inline), apart())).toEqual(notice("now"));
    expect(said(apart(), inline)).toEqual(notice("no longer"));
    expect(said(stored(apart()), apart())).toEqual([]);
    expect(said(apart(), apart("fire <piece>"))).toEqual([
      "wording: fire > the command has new wording: options",
    ]);
  });
});

test.each([
  ["--minify [tool]", true],
  ["--minify <tool>", false],
])("cac: whether --no-minify outlives a change to %s", (flag, works) => {
  const make = (declared) => {
    const cli = cac("t");
    cli
      .command("build")
      .option(declared, "")
      .action(() => {});
    return cli;
  };
  const parse = expect(() => make(flag).parse(["node", "t", "build", "--no-minify"]));
  (works ? parse.not : parse).toThrow();
  expect(
    said(fromCac(make("--minify")), fromCac(make(flag)))
      .join()
      .includes("--no-minify"),
  ).toBe(!works);
});

describe("yargs", () => {
  const read = (define) => fromYargs(define(createYargs([]).scriptName("t")));
  const kiln = (prefix, alias = []) =>
    read((t) =>
      t
        .env(prefix)
        .option("vent", { type: "boolean", alias })
        .command("fire", "", { "top-heat": { type: "number" } }),
    );

  test("a new prefix loses every variable", async () => {
    expect(said(await kiln("KILN", "v"), await kiln("OVEN"))).toContain(
      "breaking: --vent no longer reads KILN_VENT, KILN_V",
    );
  });

  test("a further variable", async () => {
    expect(said(await kiln("KILN"), await kiln("KILN", "airing"))).toContain(
      "compatible: --vent now also reads KILN_AIRING",
    );
  });

  test("a rule is put in words", async () => {
    const negation = (isOn) =>
      read((t) => t.parserConfiguration({ "boolean-negation": isOn }).option("vent", { type: "boolean" }));
    const [on, off] = [await negation(true), await negation(false)];
    expect(said(on, off)).toEqual(["breaking: --no-vent is removed; --vent remains"]);
    expect(said(off, on)).toEqual(["compatible: the parser now takes a --no- form of every switch"]);
  });

  test("a demanded argument in brackets, which a file without `actual` holds as optional", async () => {
    const fire = (usage, demandOption) =>
      read((t) => t.command(usage, "", (each) => (demandOption ? each.demandOption("piece") : each)));
    const optional = await fire("fire [piece]", false);
    const required = ["breaking: fire > <piece> is now required"];
    expect(said(stored(optional), await fire("fire [piece]", true))).toEqual([]);
    expect(said(stored(optional), await fire("fire <piece>", false))).toEqual(required);
    expect(said(optional, await fire("fire [piece]", true))).toEqual(required);
  });
});

test.each([true, false])("yargs: a demanded list, described by positional(): %s", async (isDescribed) => {
  const describe = (each) => (isDescribed ? each.positional("pieces", {}) : each);
  const make = () =>
    createYargs([]).command("fire [pieces..]", "", (each) => describe(each).demandOption("pieces"));
  const parse = expect(() => make().exitProcess(false).fail(false).parse(["fire"]));
  (isDescribed ? parse.not : parse).toThrow();
  expect(Boolean((await fromYargs(make())).commands[0].options[0].required)).toBe(!isDescribed);
});

describe("printed pages", () => {
  const page = (...rows) => ({ printed: true, options: rows.map((row) => ({ flags: row.split(" ") })) });

  test("a flag whose opposite takes its place is not known to be gone", () => {
    const swap = (is, was) =>
      `compatible: ${is} is listed in place of ${was}, which may still work; the default may have changed`;
    expect(said(page("--no-vent", "-f --fan"), page("--vent", "--no-fan"))).toEqual([
      "breaking: -f is removed",
      swap("--vent", "--no-vent"),
      swap("--no-fan", "--fan"),
    ]);
    expect(said(page("--vent", "--no-vent"), page("--vent"))).toEqual(["breaking: --no-vent is removed"]);
  });

  test("a command's row, and a default command's page, need not list its flags", () => {
    const fire = (more) => ({ name: "fire", isDefault: true, ...more });
    const flags = page("--vent", "--fan").options;
    const defined = { parsing: [], options: page("--vent").options, commands: [fire({ options: flags })] };
    for (const old of [{ printed: true, usage: ["t fire [piece]"] }, page("--fan")])
      expect(said({ ...page("--vent"), commands: [fire(old)] }, defined)).toEqual([]);
    expect(said({ ...page("--vent"), commands: [fire(page("--vent"))] }, defined)).toEqual([
      "compatible: fire > --fan is added",
    ]);
  });
});

test("in printed help, a changed heading is one change, and a move is its own", () => {
  const under = (groups, description) => ({
    printed: true,
    options: groups.map((group, index) => ({
      flags: [`--o${index}`],
      group,
      description: index ? "" : description,
    })),
    commands: groups.map((group, index) => ({ name: `c${index}`, group, usage: ["t c"] })),
  });
  const all = (group) => [group, group, group];
  expect(said(under(all("Basic")), under(all("Main"), "New"))).toEqual([
    "wording: the heading of 3 options changed from Basic to Main",
    "wording: the heading of 3 commands changed from Basic to Main",
    "wording: --o0 has new wording: description",
  ]);
  expect(said(under(all("Basic")), under(all({ title: "Basic", description: "New" })))).toEqual([
    "wording: the heading Basic has new wording: description",
  ]);
  expect(said(under(all("Basic")), under(["Basic", "Basic", "Main"]))).toEqual([
    "wording: --o2 has new wording: group",
    "wording: c2 > the command has new wording: group",
  ]);
});

test("a long flag that is renamed beside its short one is told of by the flag that stays", () => {
  const withLong = (flag) => ({ options: [{ flags: ["-m", flag] }] });
  expect(said(withLong("--minutes"), withLong("--time"))).toEqual([
    "breaking: --minutes is removed; -m remains",
    "compatible: -m can also be typed as --time",
  ]);
});
