import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { FERRY, failed } from "./results.js";

test("search puts names before descriptions, and needs every word", async () => {
  const found = async (...args) =>
    (await cli(["search", FERRY, ...args], { env: { COLUMNS: "120" } })).stdout.match(
      /^ferry.*?(?= {2}|$)/gm,
    );
  expect(await found("--limit", "2", "--", "--strategy")).toEqual(["ferry ship --strategy"]);
  expect((await found("machine")).slice(0, 3)).toEqual([
    "ferry machine",
    "ferry ship MACHINE",
    "ferry machine add",
  ]);
  expect(await found("ship", "often")).toEqual(["ferry ship --times"]);
  expect(await found("stratgy")).toEqual(["ferry ship --strategy"]);
  expect(await cli(["search", FERRY, "packet"])).toMatchObject(failed('nothing matches "packet"'));
});
