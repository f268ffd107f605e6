import { cac } from "cac";
import { createRenderer } from "helpwright";
import { fromCac, withHelp } from "helpwright/cac";
import { compact } from "helpwright/styles";
import { snapshot } from "helpwright/testing";
import { withHelp as withYargsHelp } from "helpwright/yargs";
import { expect, test, vi } from "vitest";
import yargs from "yargs";

test.each([
  ["a renderer", createRenderer(), 1],
  ["a style", compact, 1],
  ["options", { renderer: createRenderer() }, 0],
])("a hook that is given %s warns so many times", (_, options, count) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  try {
    withHelp(cac("kiln"), options);
    expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining("Pass it as { renderer }")]));
  } finally {
    warn.mockRestore();
  }
});

test("a reader takes the hook's amendments, unless it is given its own", () => {
  const cli = withHelp(cac("kiln"), { amend: { "": { summary: "From the hook" } } });
  expect(fromCac(cli).summary).toBe("From the hook");
  expect(fromCac(cli, { amend: { "": { summary: "From the reader" } } }).summary).toBe("From the reader");
});

test("a snapshot of what a reader returns is drawn by the hook's renderer", () => {
  const renderer = createRenderer().override("title", () => "Own title");
  expect(snapshot(fromCac(withHelp(cac("kiln"), { renderer })))).toContain("Own title");
});

test.each([
  ["pot list --nope", true],
  ["pot --nope", false],
  ["pot add --nope", false],
  ["fire", false],
])("on the page of pot list, the unknown key %j is refused: %s", async (key, isRefused) => {
  const parser = withYargsHelp(yargs(["pot", "list"]), { amend: { [key]: {} } });
  const show = async () => parser.command("pot", "Pots", (own) => own.command("list", "List")).getHelp();
  if (isRefused) await expect(show).rejects.toThrow('has no command or option "--nope"');
  else expect(await show()).toContain("pot list - List");
});
