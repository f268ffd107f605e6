// Rust's clap may list an option's choices at the end of its description:
//
//   Possible values:
//   - ash: Runs
//   - salt

import type { Choice, Help } from "../../../../core/index.ts";
import type { Remarks } from "../steps/5-read/remark.ts";

function choiceOn(line: string): Choice | undefined {
  const [, value, description] = /^ *- ([^\s:]+)(?:: +(\S.*))?$/.exec(line) ?? [];
  return value && description ? { value, description } : value;
}

/** The choices of a line such as `Possible values: ash, salt`, and the text without that line. */
export function withChoicesLine(text: string = ""): Remarks {
  const found = /(?:^|\n+) *Possible values: ([\w.+/-]*\w(?:, [\w.+/-]*\w)+)\.?$/m.exec(text);
  const choices = found?.[1]?.split(", ");
  if (!found || choices?.includes("etc")) return {};
  return {
    choices,
    text: (text.slice(0, found.index) + text.slice(found.index + found[0].length)).trimStart(),
  };
}

/** The choices at the end of a description, and the text before them. */
export function withListedChoices(text: string): Remarks {
  const start = text.lastIndexOf("Possible values:\n");
  if (start === -1) return { text };
  const choices = text.slice(start).split("\n").slice(1).map(choiceOn);
  return choices.every((choice) => choice !== undefined)
    ? { text: text.slice(0, start).trimEnd(), choices }
    : { text };
}

/** clap adds this command wherever there are others. It takes `--help` for the name of one, and fails. */
export const isHelpCommand = ({ name, summary }: Help): boolean =>
  name === "help" && /^Prints? this message or the help of the given subcommand/.test(String(summary));
