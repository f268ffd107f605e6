import { createRenderer } from "helpwright";
import { fromYargs, withHelp } from "helpwright/yargs";
import { expect, onTestFinished, test } from "vitest";
import yargs from "yargs";

/** All instances of yargs share their strings, so the test puts them back. */
function helpWith(strings, options) {
  const parser = withHelp(yargs([]), options).scriptName("kiln").locale("en").version(false);
  onTestFinished(() =>
    parser.updateStrings(Object.fromEntries(Object.keys(strings).map((key) => [key, key]))),
  );
  return parser.command("fire", "Heat").updateStrings(strings).getHelp();
}

test("the author's words for headings are used in English too", async () => {
  const help = await helpWith({ "Options:": "Knobs:", "Commands:": "Jobs:" });
  expect(help.match(/^\w+:.*/gm)).toEqual(["Usage: kiln [options] [command]", "Jobs:", "Knobs:"]);
});

test("a label that the renderer sets is kept", async () => {
  const renderer = createRenderer().set("labels", { options: "Dials" });
  expect(await helpWith({ "Options:": "Knobs:" }, { renderer })).toContain("\nDials:\n");
});

test("reading a program leaves its locale as it was", async () => {
  const parser = yargs([]).locale("de").command("fire", "Heat");
  onTestFinished(() => parser.locale("en"));
  await fromYargs(parser);
  expect(parser.locale()).toBe("de");
});
