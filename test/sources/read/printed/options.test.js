import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";
import { optionsIn, page } from "./read-lines.js";

test("a name may be stacked below one that has a dash before its description", () => {
  const options = optionsIn(
    "  -v, --vent        - Open the vent.",
    "  -b, --batch <pot> - Fire the pots together.",
    "      --load <pot>    e.g. a mug and a jug",
  );
  expect(options.map(({ flags }) => flags)).toEqual([
    ["-v", "--vent"],
    ["-b", "--batch", "--load"],
  ]);
});

test("rows may be aligned at their dashes", () => {
  const { sections } = page("Usage: kiln", "", "Glazes:", "  celadon - pale green", "      ash - runs a lot");
  expect(sections[0].blocks).toEqual([
    { label: "celadon", text: "pale green" },
    { label: "ash", text: "runs a lot" },
  ]);
});

test("etc. is no flag", () => {
  expect(optionsIn("  --no-vent, --no-etc...  Turn it off")).toEqual([
    { flags: ["--no-vent"], description: "(also --no-etc...) Turn it off" },
  ]);
});

test("opposites are two options", () => {
  expect(optionsIn("  -u, --up / --down  Which way")).toEqual([
    { flags: ["-u", "--up"], description: "Which way" },
    { flags: ["--down"], description: "The opposite of --up." },
  ]);
  expect(optionsIn("  -u / --up  Rise", "  --grey / --gray  Dull")[1].flags).toEqual(["--grey", "--gray"]);
});

test("names may stand one below the other", () => {
  expect(optionsIn("  -c<n>       How hot the", "  --cone=<n>  kiln gets")).toMatchObject([
    { flags: ["-c", "--cone"], description: "How hot the kiln gets" },
  ]);
});

test("one space may part flags from their words, and the usage line may have the value", () => {
  const text = "Usage: kiln [-a] [-o file]\n\t-a fire them all\n\t-o write a log\n\t--vent open the vent";
  expect(readHelpText(text.replace("\n", "\n\n")).options).toEqual([
    { flags: ["-a"], description: "fire them all" },
    { flags: ["-o"], metavar: "file", description: "write a log" },
    { flags: ["--vent"], description: "open the vent" },
  ]);
});

test("rows may be in brackets, and some have no words", () => {
  expect(optionsIn("  [--vent]  Open it", "  [--cone N]").map(({ flags }) => flags)).toEqual([
    ["--vent"],
    ["--cone"],
  ]);
});
