import { diffHelp } from "helpwright/testing";

/** Each change as one line: `breaking: fire > --out is removed`. */
export const said = (before, after) =>
  diffHelp(before, after).map(
    ({ level, path, message }) => `${level}: ${[...path, ""].join(" > ")}${message}`,
  );

/** A program with the option `--out F`. */
export const out = (fields, program) => ({
  options: [{ flags: ["--out"], metavar: "F", ...fields }],
  ...program,
});

/** A program with the subcommand `fire`. */
export const fire = (fields, program) => ({ commands: [{ name: "fire", ...fields }], ...program });

/** A program with one option for each flag: `flags({ "-a": { required: true }, "-b": {} })`. */
export const flags = (options, program) => ({
  options: Object.entries(options).map(([names, fields]) => ({ flags: names.split(" "), ...fields })),
  ...program,
});

/** A program as an adapter would read it, with its parser's rules. */
export const parsed = (help, ...parsing) => ({ ...help, parsing });

export const printed = (help) => ({ ...help, printed: true });
