// Rust's clap may list an option's choices at the end of its description:
//
//   Possible values:
//   - ash: Runs
//   - salt

import type { Choice } from "../../../../core/index.ts";
import type { Remarks } from "../steps/5-read/remark.ts";

function choiceOn(line: string): Choice | undefined {
  const [, value, description] = /^ *- ([^\s:]+)(?:: +(\S.*))?$/.exec(line) ?? [];
  return value && description ? { value, description } : value;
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
