import { expect, test } from "vitest";
import { cli } from "../../support/index.js";
import { FERRY, failed } from "./results.js";

test("search puts names before descriptions, and needs every word", () => {
  const found = (...args) =>
    cli(["search", FERRY, ...args], { env: { COLUMNS: "120" } }).stdout.match(/^ferry.*?(?= {2}|$)/gm);
  expect(found("--limit", "2", "--", "--strategy")).toEqual(["ferry ship --strategy"]);
  expect(found("machine").slice(0, 3)).toEqual(["ferry machine", "ferry ship MACHINE", "ferry machine add"]);
  expect(found("ship", "often")).toEqual(["ferry ship --times"]);
  expect(found("stratgy")).toEqual(["ferry ship --strategy"]);
  expect(cli(["search", FERRY, "packet"])).toMatchObject(failed('nothing matches "packet"'));
});
