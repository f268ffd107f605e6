import { createShowUsage } from "helpwright/citty";
import { expect, test, vi } from "vitest";

/** What the hook prints when citty calls it with a command and its parent. */
async function printed(options, command, parent) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await createShowUsage(options)(command, parent);
    // citty's own hook makes one such call, which a program's tests may count.
    expect(log).toHaveBeenCalledOnce();
    return log.mock.calls[0][0];
  } finally {
    log.mockRestore();
  }
}

const titleOf = async (...given) => (await printed(...given)).split("\n")[0];
const named = (name, subCommands) => ({ meta: { name }, ...(subCommands && { subCommands }) });

const list = named("list");
const pot = named("pot", { list });
const shelf = named("shelf", { list });
const kiln = named("kiln", { pot, shelf });

test.each([
  ["kiln", {}, kiln, undefined],
  ["kiln", { root: kiln }, kiln, undefined],
  ["pot list", {}, list, pot],
  ["kiln pot list", { root: kiln }, list, pot],
  ["kiln shelf list", { root: kiln }, list, shelf],
  ["kiln shelf", { root: kiln }, shelf, kiln],
  ["kiln stray", { root: kiln }, named("stray"), pot],
  ["kiln pot", { root: Object.freeze(named("kiln", { pot })) }, pot, named("kiln", { pot })],
])("the page titled %j", async (title, options, command, parent) => {
  expect(await titleOf(options, command, parent)).toBe(title);
});

test("a lazy command is recognised although each load makes a new object", async () => {
  const load = () => named("glaze", { mix: () => named("other") });
  const root = named("kiln", { pot, glaze: load });
  expect(await titleOf({ root }, named("other"), load())).toBe("kiln glaze mix");
});

test("the search for a command's path loads no lazy command while there are others to look at", async () => {
  const root = named("kiln", { glaze: () => expect.unreachable(), pot });
  expect(await titleOf({ root }, list, pot)).toBe("kiln pot list");
});

test("the search for a command's path ends in a program that has a cycle", async () => {
  const root = named("kiln", {});
  root.subCommands.again = root;
  expect(await titleOf({ root }, list, pot)).toBe("kiln list");
});

test("a key of amend that names nothing is refused where the page's whole path is known", async () => {
  const refusal = 'has no command or option "--nope"';
  await expect(printed({ amend: { "--nope": {} } }, kiln)).rejects.toThrow(refusal);
  const root = named("kiln", { pot });
  await expect(printed({ root, amend: { "pot --nope": {} } }, pot, root)).rejects.toThrow(refusal);
  expect(await titleOf({ amend: { "list --nope": {} } }, list, pot)).toBe("pot list");
});
