import { expect, test } from "vitest";
import { tsc } from "../support/index.js";

test("what should compile does, and what should not does not", () => {
  expect(
    tsc(["test/types/renderer.ts", "test/types/parser.ts"], undefined, ["--skipLibCheck"]),
  ).toMatchObject({ stdout: "", status: 0 });
});
