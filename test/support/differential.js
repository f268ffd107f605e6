import { expect } from "vitest";
import { squeeze } from "./read-back.js";

const FLAG = /(?<![\w-])--?[a-z][\w-]*/gi;
const flagsIn = (text) => text.replace(/--\[no-\]([\w-]+)/g, "--$1 --no-$1").match(FLAG) ?? [];

/** In a parser's own help, a description is what follows a name and a gap, less its notes in brackets. */
function descriptionsIn(text) {
  const cells = text.split("\n").flatMap((line) => /^ +\S.*? {2,}(\S.*)$/.exec(line)?.[1] ?? []);
  return cells
    .map((cell) => cell.replace(/\(.*?(?:\)|$)|\[.*?(?:\]|$)|<options.*/g, "").trim())
    .filter((cell) => /^[A-Za-z]+ [a-z]/i.test(cell));
}

/** Every flag and description in a parser's own help is in ours too. */
export function expectNothingLost(theirs, ours) {
  expect(ours).not.toBe(theirs);
  expect(descriptionsIn(theirs).length).toBeGreaterThan(0);
  expect(flagsIn(ours)).toEqual(expect.arrayContaining(flagsIn(theirs)));
  for (const description of descriptionsIn(theirs)) expect(squeeze(ours)).toContain(squeeze(description));
  expect(ours).not.toMatch(/Never shown|secret|audit/);
}

/** The same for two runs of a program, which must also use the same streams and exit code. */
export function expectSameRun(theirs, ours) {
  const outline = ({ status, stdout, stderr }) => [status, stdout === "", stderr === ""];
  expect(outline(ours)).toEqual(outline(theirs));
  expectNothingLost(theirs.stdout + theirs.stderr, ours.stdout + ours.stderr);
}
