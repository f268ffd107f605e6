import { isDeepStrictEqual } from "node:util";
import { diffHelp } from "helpwright/testing";
import { EXCEPTIONS, meaningOf } from "./exceptions.js";
import { randomLine } from "./lines.js";
import { levelsOf, lineagesOf, randomCase, randomFrom } from "./programs.js";

/** A break that the diff did not report is looked for in this many lines that worked, and one that it did in more. */
const [LINES, MOST_TRIES] = [40, 4000];

/** A value that is not a number is a failure that the parser leaves to the program. */
async function run(program, { words, env }) {
  Object.assign(process.env, env);
  const outcome = await program.run(words, env);
  for (const name of Object.keys(env)) delete process.env[name];
  return outcome && !Object.values(outcome.values).flat().some(Number.isNaN) ? outcome : undefined;
}

const meansTheSame = (was, is) =>
  was.command === is?.command &&
  is.rest.length <= was.rest.length &&
  Object.entries(was.values).every(([id, value]) =>
    isDeepStrictEqual(meaningOf(value), meaningOf(is.values[id])),
  );

/** What a user asks of the parser itself, such as `--version`, added to a line that works. */
const withBuiltIn = (line, parser, random) => ({
  ...line,
  words: [...line.words, random.pick(parser.builtIn)],
});

/**
 * Makes one program and one edit, and compares the diff's verdict with the real parser's.
 * `unusable`: the diff reported a break in a part of the program that no line could use.
 * `not compared`: the diff said that it cannot judge the edit.
 */
export async function judge(parser, seed) {
  const random = randomFrom(seed);
  const { before, after, edit } = randomCase(parser, random);
  const [old, now] = [await parser.load(before), await parser.load(after)];
  const changes = diffHelp(old.help, now.help);
  const breaks = changes.filter(({ level }) => level === "breaking");
  // Where only the form of a value changes, the lines must still work.
  const isUnjudged = ({ message }) =>
    message.includes("not compared") && !message.includes("gives the program");
  if (breaks.length === 0 && changes.some(isUnjudged)) return { verdict: "not compared" };
  const unused = new Set(
    levelsOf(before)
      .flatMap((level) => [level, ...level.options])
      .map(({ id }) => id),
  );
  const story = (verdict, more) => ({ verdict, seed, edit, breaks, before, after, ...more });
  for (
    let tries = 0, worked = 0;
    breaks.length > 0 ? tries < MOST_TRIES : worked < LINES && tries < 4 * LINES;
    tries++
  ) {
    if (tries === MOST_TRIES / 10 && unused.size > 0) break;
    let line = randomLine(before, edit, parser, random);
    let was = await run(old, line);
    if (was && parser.builtIn && breaks.length > 0 && tries > 300 && random.chance(0.2)) {
      line = withBuiltIn(line, parser, random);
      was = await run(old, line);
    }
    if (!was) continue;
    worked++;
    const reached = lineagesOf(before).find((lineage) => lineage.at(-1).id === was.command) ?? [];
    for (const { id } of [...reached, ...line.options.filter(({ id }) => id in was.values)])
      unused.delete(id);
    const is = await run(now, line);
    if (meansTheSame(was, is)) continue;
    if (breaks.length > 0) return story("break");
    if (!EXCEPTIONS.some(({ excuses }) => excuses?.({ line, was, is, edit, parser })))
      return story("missed", { line: line.words.join(" "), env: line.env, was, is });
  }
  if (breaks.length === 0) return story("safe");
  return story(unused.size > 0 ? "unusable" : "false alarm");
}
