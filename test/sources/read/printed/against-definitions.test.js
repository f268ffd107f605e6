import { Command, Option } from "commander";
import { fromCommander } from "helpwright/commander";
import { readHelpText } from "helpwright/read";
import { diffHelp } from "helpwright/testing";
import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";

const bothWays = (defined, text) => {
  const printed = readHelpText(text);
  return [...diffHelp(defined, printed), ...diffHelp(printed, defined)];
};

test("commander's page does not differ from its definition", () => {
  const kiln = new Command("kiln")
    .argument("<pot>")
    .argument("[more...]")
    .option("--cone <number>", "How hot", "6")
    .addOption(new Option("--glaze <name>", "The dip").choices(["ash", "default"]));
  expect(bothWays(fromCommander(kiln), kiln.helpInformation())).toEqual([]);
});

test("yargs's page does not differ from its definition", async () => {
  const kiln = yargs([])
    .scriptName("kiln")
    .usage("Usage: $0 <pot>")
    .locale("en")
    .option("cone", { type: "number", default: 6 })
    .option("log", { type: "string" })
    .option("shelves", { type: "number", array: true });
  expect(bothWays(await fromYargs(kiln), await kiln.getHelp())).toEqual([]);
});

test("nothing is concluded from a command's row", () => {
  const kiln = new Command("kiln");
  kiln.command("fire <pot>").description("Heat it").option("--fast");
  expect(bothWays(fromCommander(kiln), kiln.helpInformation())).toEqual([]);
});
