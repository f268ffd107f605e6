import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { FERRY } from "./results.js";

test("explain and displays", async () => {
  expect((await cli(["explain", FERRY, "ship", "-r", "docs/examples/braces.js"])).stdout).toMatch(
    /--pause \{SECONDS\}.*placeholder\*/s,
  );
  expect((await cli(["displays", "--style", "compact"])).stdout).toMatch(
    /^page\n├─ layout \[order\]\n.*placeholder\*/s,
  );
});
