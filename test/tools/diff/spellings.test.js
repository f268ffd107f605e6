import { expect, test } from "vitest";
import { flags, parsed, said } from "./changes.js";

test.each([
  [
    "a flag that becomes negatable gains its --no- form",
    flags({ "--cache": {} }),
    flags({ "--cache": { negatable: true } }),
    "compatible: --cache gains its opposite, --no-cache",
  ],
  [
    "a negation gains the flag that it negates",
    flags({ "--no-cache": {} }),
    flags({ "--cache": { negatable: true } }),
    "compatible: --no-cache gains its opposite, --cache",
  ],
  [
    "two options become a flag and its negation",
    parsed(flags({ "--cache": {}, "--no-cache": {} })),
    parsed(flags({ "--cache": { negatable: true } })),
    "compatible: --cache and --no-cache now set one value, and what the program makes of that is not compared",
  ],
  [
    "a negation gains another name",
    flags({ "--no-wait": {} }),
    flags({ "--no-wait --async": {} }),
    "compatible: --no-wait can also be typed as --async",
  ],
  [
    "--no-cache gains no --no-no-cache",
    flags({ "--no-cache": {} }),
    flags({ "--no-cache": { negatable: true } }),
  ],
  [
    "a short flag passes to another option",
    flags({ "-v --verbose": {}, "--vent": {} }),
    flags({ "--verbose": {}, "-v --vent": {} }),
    "breaking: -v no longer means --verbose",
    "compatible: --vent can also be typed as -v",
  ],
  [
    "an option is removed, and its short flag passes to another",
    flags({ "-v --verbose": {}, "--vent": {} }),
    flags({ "-v --vent": {} }),
    "breaking: --verbose is removed",
    "compatible: --vent can also be typed as -v",
  ],
  [
    "a flag works and is no longer listed",
    parsed(flags({ "-o --out": {} })),
    parsed(flags({ "--out": { actual: { flags: ["-o", "--out"] } } })),
    "wording: -o still works, and is no longer listed",
  ],
  [
    "a flag that worked is now listed",
    parsed(flags({ "--out": { actual: { flags: ["-o", "--out"] } } })),
    parsed(flags({ "-o --out": {} })),
    "wording: --out has new wording: flags",
  ],
])("%s", (_, before, after, ...expected) => {
  expect(said(before, after)).toEqual(expected);
});
