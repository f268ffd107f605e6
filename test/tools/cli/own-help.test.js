import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";

test("it has its own help and man page", async () => {
  expect((await cli(["render", "--help"])).stdout).toContain(
    "Usage: helpwright render [options] <SOURCE> [COMMAND]...",
  );
  expect((await cli(["--help=groff"])).stdout).toMatch(/^\.TH "HELPWRIGHT"/);
});
