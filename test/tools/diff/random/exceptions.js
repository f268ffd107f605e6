/** A line may also type one flag for two options: a command's, and its parent's. */
const isRepeated = (option, { repeated, options }) =>
  repeated.includes(option) || options.some((other) => other !== option && other.long === option.long);

/** yargs counts `--no-loud` as one more `--loud`. */
const negatesCounter = ({ options, words }) =>
  options.some(
    ({ kind, long, alias }) =>
      kind === "count" && [long, alias].some((name) => words.includes(`--no-${name}`)),
  );

/**
 * Where a command line may fail or change and the diff still says nothing of a break. The manual prints this table.
 * `excuses` tells such a line. Without it, no generated line or program is of that kind.
 */
export const EXCEPTIONS = [
  {
    row: "A flag, word or variable that nothing claimed gains a meaning | A program that lets unknown flags through gains `--json`",
    excuses: ({ line, was, edit }) =>
      ((was.rest.length > 0 || line.hasUnknownFlag) &&
        /^add (?:an arg|a com)|^rename a com|^(?:many|alias|isDefault):/.test(edit.detail ?? edit.name)) ||
      // The line never reached the command that had the flag or the variable.
      (edit.name === "move an option up" &&
        [...line.options, ...line.setByVariable].some(({ id }) => id === edit.about && !(id in was.values))),
  },
  { row: 'The same words reach the program in another form | `3` becomes `"3"` or `[3]`' },
  {
    row: "A flag for one value is repeated, and now collects | `--tag a --tag b` gave `b`",
    excuses: ({ line, is, parser }) =>
      is && line.options.some((option) => isRepeated(option, line) && !parser.collects(option)),
  },
  {
    row: "An abbreviation stops working, or a value looks like a new flag | `--ver`, once `--verbose` joins `--version`",
  },
  {
    row: "A form that yargs takes and no help shows | `--name` with no value, `--no-name`, `--force=yes`, an argument typed as a flag",
    excuses: ({ line, is, parser }) =>
      parser.fillsInValues &&
      (line.bare.some((option) => is || line.repeated.includes(option)) || negatesCounter(line)),
  },
  {
    row: "A flag moves up to a parent, which reads it first | A list no longer takes a word that stands after the parent's flag",
    excuses: ({ line, edit, parser }) =>
      edit.name === "move an option up" &&
      line.options.some((each) => parser.collects(each) || line.bare.includes(each)) &&
      line.options.length > 1,
  },
  {
    row: "The program's own code decides | An action; what a function uses from outside its own source, or makes of a new default; a default that has the same description as before",
  },
];

/** What a value means, whatever its form. */
export function meaningOf(value) {
  const words = [value].flat(2).filter((each) => each !== undefined && each !== false && each !== 0);
  return words.map((each) => String(Number(each) || each));
}
