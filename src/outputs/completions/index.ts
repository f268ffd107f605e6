import { type Help, HelpError } from "../../core/index.ts";
import { describeValue, didYouMean } from "../../core/internal.ts";
import { bashScript } from "./bash.ts";
import { fishScript } from "./fish.ts";
import { type ScriptInput, toScriptInput } from "./script-input.ts";
import { SHELLS, type Shell } from "./shells.ts";
import { zshScript } from "./zsh.ts";

export type { Shell };

const WRITERS: Readonly<Record<Shell, (input: ScriptInput) => string>> = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
};

/**
 * A script that completes a program's commands, flags and values in `"bash"`, `"zsh"` or `"fish"`, and
 * never starts the program. It has no final newline. `shell` may be a user's word: any other throws.
 *
 * @example
 * program.command("completion <shell>").action((shell) => {
 *   console.log(completionScript(fromCommander(program), shell));
 * });
 */
export function completionScript(help: Help, shell: Shell | (string & {})): string {
  const known = SHELLS.find((name) => name === shell);
  if (known) return WRITERS[known](toScriptInput(help));
  throw new HelpError(
    `shell: expected one of ${SHELLS.join(", ")}, got ${describeValue(shell)}.${didYouMean(String(shell), SHELLS)}`,
  );
}
