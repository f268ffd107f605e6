// biome-ignore-all lint/suspicious/noControlCharactersInRegex: removing them is this file's job
import { withoutEscapes } from "../../../../core/internal.ts";
import { withoutDrawing } from "./drawing.ts";
import { dedent, trimBlank } from "./line.ts";

const TAB_STOP = 8;
const INVISIBLE = /[\x00-\x07\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\ufeff]/g;

const PROMPT =
  /^(?:PS [^>]{1,200}>|[A-Z]:\\[^>]{0,200}>|(?:\(\S+\) )?(?:\[[^\]]{1,200}\]|\S{1,200}(?: \S{1,200})? ?)?[$#%>❯➜])/;
/** What a runtime, a package runner or a recorder writes on its own account. */
const NOISE =
  /^(?:\(node:\d+\) |\(Use `node --trace-|npm (?:warn|notice) |Script (?:started|done) on |Picked up \w*JAVA\w*: |Debugger attached)/i;
/** The first and last line of a page that `man` has formatted, which go to the end. */
const RUNNING_TITLE = /^\S.{0,2000} {3}[\w.-]{1,60}\(\d\w*\)$/;
const PYTHON_WARNING = /^\S+:\d+: \w*Warning: /;

function withoutOverstrike(line: string): string {
  if (!line.includes("\b")) return line;
  const kept: string[] = [];
  for (const character of line) character === "\b" ? kept.pop() : kept.push(character);
  return kept.join("");
}

/** A tab always leaves a gap, even one column before its stop. */
function withoutTabs(line: string): string {
  const [first = "", ...pieces] = line.split("\t");
  return pieces.reduce(
    (done, piece) => done + " ".repeat(Math.max(2, TAB_STOP - (done.length % TAB_STOP))) + piece,
    first,
  );
}

/** The words before `--help`, if this is the line at which the user asked for it. */
function typedCommand(line: string): string | undefined {
  const prompt = PROMPT.exec(line)?.[0];
  const typed = prompt && /^ ?(\S.*?) (?:--?help|-h|help)(?: [|>2].*)?$/.exec(line.slice(prompt.length, 500));
  return typed ? typed[1] : undefined;
}

/** A page's lines as a terminal would show them, less what the shell and the runtime wrote around them. */
export function clean(text: string): { lines: string[]; typed: string | undefined } {
  const plain = withoutEscapes(text).replace(INVISIBLE, "").replaceAll("\u00a0", " ");
  const shown = plain.split(plain.includes("\n") ? "\n" : "\r").map((line) => {
    const whole = line.trimEnd();
    return withoutTabs(withoutOverstrike(whole.slice(whole.lastIndexOf("\r") + 1))).trimEnd();
  });
  const isNoise = (line: string, index: number): boolean =>
    NOISE.test(line) ||
    PYTHON_WARNING.test(line) ||
    (line.startsWith("  ") && PYTHON_WARNING.test(shown[index - 1] ?? ""));
  const lines = trimBlank(shown.filter((line, index) => !isNoise(line, index)));
  if (RUNNING_TITLE.test(lines[0] ?? "") && RUNNING_TITLE.test(lines.at(-1) ?? ""))
    lines.push(...[lines.shift(), lines.pop()].flatMap((line) => ["", line?.replace(/ +/g, " ") ?? ""]));
  const typed = typedCommand(lines[0] ?? "");
  if (typed) lines.shift();
  if (typed && PROMPT.exec(lines.at(-1) ?? "")?.[0] === lines.at(-1)) lines.pop();
  return { lines: dedent(trimBlank(withoutDrawing(lines))), typed };
}
