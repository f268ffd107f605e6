import { expect, test } from "vitest";
import { scratch, tsc } from "../../support/index.js";

test("what should compile does, and what should not does not", () => {
  expect(
    tsc(["test/package/types/renderer.ts", "test/package/types/parser.ts"], undefined, ["--skipLibCheck"]),
  ).toMatchObject({ stdout: "", status: 0 });
});

test("define says what to do with a name that is taken", () => {
  const source = `import { createRenderer } from "helpwright";
    createRenderer().define("note", () => "");
    createRenderer().define("theme", () => "");`;
  expect(tsc(["a.ts"], scratch({ "a.ts": source }), ["--skipLibCheck"]).stdout).toMatch(
    /note exists: replace it with override.*theme is a setting: change it with set/s,
  );
});
