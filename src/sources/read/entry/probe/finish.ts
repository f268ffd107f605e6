// The ways to stop a program and report on it.
import { createRequire } from "node:module";
import { checkRenderer, isData, lookOf } from "../../../../core/internal.ts";
import { withPlainDefaults } from "../../../adapters/plain-defaults.ts";
import { createLink } from "../link/calls.ts";
import type { Shared } from "../read-entry.ts";
import type { Found } from "../report.ts";
import { exit, receive, report, request, send } from "./channel.ts";
import { exportedLook } from "./exports.ts";
import { reportFiles } from "./files.ts";

/** What V8 gives as the error of a module whose code was terminated halfway, to whoever imports it. */
const TERMINATED = null;

const givenArguments = process.argv.slice(2);
let hasStopped = false;

/** Whether the program has been stopped, so that what runs now is a reader or a renderer. */
export const isReading = (): boolean => hasStopped;

export const explainFailure = (reason: string, hasThrown: boolean = false): void =>
  report({ kind: "reason", reason, hasThrown });

/** Functions and instances cannot be sent, and are shown as their text anyway. */
function sendable(value: unknown, copies: Map<unknown, object> = new Map()): unknown {
  if (typeof value === "function" || typeof value === "symbol") return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (!Array.isArray(value) && !isData(value)) return String(value);
  const known = copies.get(value);
  if (known) return known;
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  return Object.assign(
    copy,
    Object.fromEntries(Object.entries(value).map(([key, field]) => [key, sendable(field, copies)])),
  );
}

const loadTools = (): unknown => createRequire(request.probe)("./tools.js");

/** A launcher may start another program at one of its commands. */
function withCaveat(found: Found): Found {
  const words = givenArguments.filter((word) => !word.startsWith("-"));
  const caveat = `it starts another program with the words "${words.join(" ")}". This is the help of all of that program: name the command to get the page that --help prints.`;
  return words.length > 0 ? { ...found, warnings: [...(found.warnings ?? []), caveat] } : found;
}

/** Nothing is `found` in a module that only exports a look. */
function succeed(found: Found | undefined): never {
  reportFiles();
  const look = found && lookOf(found.help);
  if (look) checkRenderer(look.renderer);
  const exported = request.wants.includes("look") ? exportedLook(Boolean(found)) : undefined;
  const link = createLink(-1, { send, receive });
  const shared = (look || exported) && link.encode({ look, exported, loadTools } satisfies Shared);
  report({
    kind: "found",
    found: sendable(withCaveat({ ...found, help: withPlainDefaults(found?.help ?? {}) })) as Found,
    pid: process.pid,
    shared,
  });
  if (shared) link.serve();
  return exit(0);
}

function fail(cause: unknown): never {
  reportFiles();
  const halfRun =
    "a command that is loaded late imports the entry file, which was stopped as it began to parse. Give a module that exports the program.";
  explainFailure(
    cause === TERMINATED ? halfRun : cause instanceof Error ? cause.message : String(cause),
    true,
  );
  return exit(1);
}

/** Reads the program and never returns, so that nothing after this call runs. */
export function finishNow(read: () => Found | undefined): never {
  hasStopped = true;
  try {
    return succeed(read());
  } catch (cause) {
    return fail(cause);
  }
}

export function finishWith(read: () => Found | undefined | Promise<Found>): void {
  hasStopped = true;
  explainFailure("it ended, or never answered, while its commands were being loaded.");
  Promise.resolve().then(read).then(succeed).catch(fail);
}

/**
 * The same for a reader that has to wait. A throw would run the program's `catch` and `finally`
 * blocks, so its code is terminated instead, and the reader starts on the next turn of the loop.
 */
export function finishLater(read: () => Promise<Found>): never {
  hasStopped = true;
  setImmediate(() => finishWith(read));
  const session = new (require("node:inspector") as typeof import("node:inspector")).Session();
  session.connect();
  session.post("Runtime.terminateExecution");
  // The engine looks for a termination at each turn of a loop.
  for (;;);
}

/** Stops a program whose parser has no reader, and has it print its page. `reason` is for when that is no help. */
export function finishByPrinting(reason: string, print: () => void): never {
  hasStopped = true;
  reportFiles();
  explainFailure(reason);
  try {
    print();
  } catch {
    // The reason stands.
  }
  return exit(1);
}

/** Notes a parse that is let through. */
export function suggest(found: Found): void {
  report({ kind: "candidate", found: sendable(found) as Found });
}
