// Step 1: from the bytes that a program wrote to the lines that a reader sees.

import { withRunningTitlesLast } from "../../dialects/man.ts";
import { dedent, type Line, trimBlank } from "../../syntax/line.ts";
import { withoutDrawing } from "./drawing.ts";
import { withoutNoise, withoutPrompt, withoutRefusal } from "./noise.ts";
import { linesOnTerminal } from "./terminal.ts";

export interface Cleaned {
  readonly lines: readonly Line[];
  /** The words before `--help`, if the text begins with the prompt at which they were typed. */
  readonly typed: string | undefined;
  /** The program's complaint about `--help`, which is not among the lines. */
  readonly refusal: string | undefined;
}

export function clean(text: string): Cleaned {
  const shown = withRunningTitlesLast(trimBlank(withoutNoise(linesOnTerminal(text))));
  const { lines: output, typed } = withoutPrompt(shown);
  const { lines, refusal } = withoutRefusal(output);
  return { lines: dedent(trimBlank(withoutDrawing(lines))), typed, refusal };
}
