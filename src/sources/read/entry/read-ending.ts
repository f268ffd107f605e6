// Reads a program that ended before the probe could stop it at a parser, mostly from the page that it
// printed.

import { type Help, HelpError } from "../../../core/index.ts";
import { markComplete } from "../../../core/internal.ts";
import { MOST_MEGABYTES } from "../limited-child.ts";
import { joinPrinted } from "../printed/join-printed.ts";
import { readTopPage } from "../printed/read-output.ts";
import { baseName } from "../printed/syntax/words.ts";
import type { Entry } from "./locate.ts";
import type { Found } from "./report.ts";
import type { Outcome } from "./run-entry.ts";
import { otherRuntime } from "./runtime.ts";

type Ended = Extract<Outcome, { kind: "ended" }>;

const LONGEST_QUOTE = 200;

function whyUnreadable(
  { reason, isLate, hasTooMuchOutput, hasLaxParseArgs, status, signal, stderr }: Ended,
  seconds: number,
): string {
  if (reason) return reason;
  if (isLate)
    return `it had not started to parse after ${seconds} s. If it is only slow, allow more with --timeout; else export the program from a module of its own.`;
  if (hasTooMuchOutput) return `it printed more than ${MOST_MEGABYTES} MB, and did not start to parse.`;
  const [said] = /\S.*/.exec(stderr) ?? [];
  const why = said ? `, and said: ${said.slice(0, LONGEST_QUOTE)}` : ". Run it with --help to see why.";
  const failure = signal ?? (status === 0 ? undefined : `exit status ${status}`);
  if (failure) return `it ended with ${failure} before it started to parse${why}`;
  if (hasLaxParseArgs)
    return "it calls parseArgs with strict: false and no descriptions, which is taken for a look-ahead, and no other parser followed. If that call is the program's parser, export its config.";
  return "it ended without calling a parser that helpwright can reach, printed no help, and exports neither a Help value nor the program of a supported parser.";
}

/** A program that was written for bun or Deno may fail in Node, where the user did not expect it to run. */
function runtimeAdvice({ status, hasThrown }: Ended): string {
  const runtime = otherRuntime();
  if (!runtime || !(status || hasThrown)) return "";
  return ` (An entry file is always run with Node.js. If it needs ${runtime}, add --run to read what it prints for --help.)`;
}

function printedPage(ended: Ended, name: string | undefined, file: string): Help | undefined {
  try {
    return ended.hasThrown ? undefined : readTopPage(ended, name, baseName(file)).help;
  } catch (error) {
    if (error instanceof HelpError) return undefined;
    throw error;
  }
}

/**
 * The help of a program that ended by itself or at the time limit: from its printed page, from a parse that
 * the probe allowed to go on, or from both. With neither, it throws an error that does not name the source,
 * and whose `cause` holds the program's standard error.
 */
export function readEnding(
  ended: Ended,
  entry: Entry,
  givenName: string | undefined,
  seconds: number,
): Found {
  const { candidate, reason, isLate, stderr } = ended;
  const printed = candidate?.hasOwnText ? undefined : printedPage(ended, entry.name ?? givenName, entry.file);
  if (printed && candidate) {
    const help = joinPrinted(
      { ...candidate.help, ...(candidate.isUnnamed && { name: printed.name }) },
      printed,
    );
    return {
      help,
      warnings: ["its parser has no words of its own, so they were read from the page that it printed."],
    };
  }
  if (printed) {
    const cause = reason?.replace(/\.$/, "") ?? "its parser cannot be reached";
    const more = printed.commands?.length
      ? " Its commands have only their rows: --run reads their pages too."
      : "";
    return { help: printed, warnings: [`${cause}, so this was read from the page that it printed.${more}`] };
  }
  if (candidate && !isLate && !reason) return { ...candidate, help: markComplete(candidate.help) };
  throw new Error(whyUnreadable(ended, seconds) + runtimeAdvice(ended), { cause: { stderr } });
}
