import { expect, test } from "vitest";
import { cli } from "../../support/index.js";

test("it has its own help and man page", () => {
  expect(cli(["render", "--help"]).stdout).toContain(
    "Usage: helpwright render [options] <SOURCE> [COMMAND]...",
  );
  expect(cli(["--help=groff"]).stdout).toMatch(/^\.TH "HELPWRIGHT"/);
});
