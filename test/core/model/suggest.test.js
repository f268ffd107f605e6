import { createRenderer } from "helpwright";
import { expect, test } from "vitest";

const renderer = createRenderer();

test("only near names are suggested", () => {
  expect(() => renderer.override("zebra", () => "")).toThrow(/^There is no display "zebra"\.$/);
});
