import { fromOclif } from "helpwright/oclif";
import { expect, test } from "vitest";
import { configOf } from "./program.js";

const read = async (commands, settings) => fromOclif(await configOf(commands, settings));
const withoutRules = (help) =>
  JSON.parse(JSON.stringify(help, (key, value) => (["parsing", "actual"].includes(key) ? undefined : value)));
const commandsOf = async (commands, settings) => withoutRules(await read(commands, settings)).commands;
const HIDDEN = { hidden: true };

test("the program has its package's description and version, and its state", async () => {
  expect(withoutRules(await read({}, { state: "beta" }))).toEqual({
    name: "kiln",
    version: "1.0.0",
    summary: "Fires pots",
    header: ["kiln is in beta."],
  });
});

const POTS = { fire: {}, "fire:slow": {}, "pot:list": {}, "pot:add": {} };
const topics = { pot: { description: "Pots of <%= config.bin %>" } };

test("with spaces, topics are commands that hold commands", async () => {
  expect(await commandsOf(POTS, { topics })).toEqual([
    { name: "fire", commands: [{ name: "slow" }], commandOptional: true },
    { name: "pot", summary: "Pots of kiln", commands: [{ name: "add" }, { name: "list" }] },
  ]);
});

test("with colons, every command is directly under the program, and its topic is its group", async () => {
  const group = { title: "pot", description: "Pots of kiln" };
  expect(await commandsOf(POTS, { topics, topicSeparator: ":" })).toEqual([
    { name: "fire" },
    { name: "fire:slow", group: { title: "fire" } },
    { name: "pot:add", group },
    { name: "pot:list", group },
  ]);
});

test.each([
  ["a hidden command", { pot: HIDDEN }, {}, true],
  ["a topic of hidden commands", { "pot:add": HIDDEN }, {}, true],
  ["a topic with one command that is not hidden", { "pot:add": HIDDEN, "pot:list": {} }, {}, undefined],
  ["a hidden topic", { "pot:list": {} }, { topics: { pot: HIDDEN } }, true],
  [
    "a hidden command above one that is not",
    { pot: HIDDEN, "pot:list": {} },
    { topics: { pot: HIDDEN } },
    undefined,
  ],
])("whether %s is hidden", async (_, commands, settings, expected) => {
  expect((await commandsOf(commands, settings))[0].hidden).toBe(expected);
});

test("with colons, the commands of a hidden topic are hidden", async () => {
  const commands = await commandsOf(
    { audit: HIDDEN, "pot:list": {} },
    { topics: { pot: HIDDEN }, topicSeparator: ":" },
  );
  expect(commands).toMatchObject([
    { name: "audit", hidden: true },
    { name: "pot:list", hidden: true },
  ]);
});

test.each([
  [{ aliases: ["f"] }, {}, [{ name: "fire", aliases: ["f"] }]],
  [{ aliases: ["f"], deprecateAliases: true }, {}, [{ name: "fire", unlistedAliases: ["f"] }]],
  [{ aliases: ["f"] }, { hideAliasesFromRoot: true }, [{ name: "fire", unlistedAliases: ["f"] }]],
  [
    { hiddenAliases: ["f"] },
    {},
    [
      { name: "f", hidden: true },
      { name: "fire", unlistedAliases: ["f"] },
    ],
  ],
])("a command with %j, and the help options %j", async (fire, helpOptions, expected) => {
  expect(await commandsOf({ fire }, { helpOptions })).toEqual(expected);
});

test.each([
  [{}, {}, undefined],
  [{ deprecateAliases: true }, {}, true],
  [{}, { hideAliasesFromRoot: true }, true],
])(
  "an alias in another topic is a command there, which with %j and %j has hidden: %s",
  async (fields, helpOptions, hidden) => {
    const commands = await commandsOf(
      { fire: {}, "pot:list": { aliases: ["ls", "dir"], ...fields } },
      { helpOptions },
    );
    expect(commands.map((command) => [command.name, command.hidden])).toEqual([
      ["dir", hidden],
      ["fire", undefined],
      ["ls", hidden],
      ["pot", undefined],
    ]);
  },
);

test("an alias is at its own path, and only one in the same topic stands beside its command", async () => {
  const commands = await commandsOf({
    "pot:list": { summary: "List", aliases: ["pot:all", "ls", "shelf:show"] },
  });
  const sections = [{ title: "Aliases", blocks: [{ verbatim: "kiln ls\nkiln shelf show" }] }];
  expect(commands).toEqual([
    { name: "ls", summary: "List" },
    {
      name: "pot",
      summary: "List",
      commands: [{ name: "list", aliases: ["all"], sections, summary: "List" }],
    },
    // oclif has no page for this topic, and no text for its row.
    { name: "shelf", hidden: true, commands: [{ name: "show", summary: "List" }] },
  ]);
});

test("with colons, every alias is a whole name, and stands beside its command", async () => {
  const commands = await commandsOf(
    { "pot:list": { aliases: ["ls", "shelf:show"] } },
    { topicSeparator: ":" },
  );
  expect(commands.map(({ name, aliases, hidden }) => [name, aliases, hidden])).toEqual([
    ["ls", undefined, undefined],
    ["pot:list", ["ls", "shelf:show"], undefined],
    ["shelf:show", undefined, undefined],
  ]);
});

test("a topic that borrows a command's text has that command's id filled in", async () => {
  const [pot] = await commandsOf({ "pot:list": { summary: "Run <%= command.id %>" } });
  expect(pot.summary).toBe("Run pot list");
});

test("the only command of a single-command program is the program", async () => {
  const config = await configOf({ "Symbol(SINGLE_COMMAND_CLI)": { summary: "Fire one pot" } });
  config.isSingleCommandCLI = true;
  expect(withoutRules(await fromOclif(config))).toEqual({
    name: "kiln",
    version: "1.0.0",
    summary: "Fire one pot",
  });
});
