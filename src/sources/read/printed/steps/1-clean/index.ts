// Step 1: from the bytes that a program wrote to the lines that a reader sees.

import { withRunningTitlesLast } from "../../dialects/man.ts";
import { dedent, type Line, trimBlank } from "../../syntax/line.ts";
import { withoutDrawing } from "./drawing.ts";
import { withoutNoise, withoutPrompt } from "./noise.ts";
import { linesOnTerminal } from "./terminal.ts";

export interface Cleaned {
  readonly lines: readonly Line[];
  /** The words before `--help`, if the text begins with the prompt at which they were typed. */
  readonly typed: string | undefined;
}

export function clean(text: string): Cleaned {
  const { lines, typed } = withoutPrompt(
    withRunningTitlesLast(trimBlank(withoutNoise(linesOnTerminal(text)))),
  );
  return { lines: dedent(trimBlank(withoutDrawing(lines))), typed };
}
