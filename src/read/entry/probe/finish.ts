import { writeFileSync } from "node:fs";
import { serialize } from "node:v8";
import { isData } from "../../../internal.ts";
import { type Found, REQUEST_VARIABLE, type Request } from "../report.ts";

export const request: Request = JSON.parse(process.env[REQUEST_VARIABLE] ?? "{}");

/** Unlike `exit`, it runs none of the program's listeners. */
const { reallyExit } = process as unknown as { reallyExit(status: number): never };
let hasStopped = false;

/** Whether the program has been stopped, so that what runs now is a reader. */
export const isReading = (): boolean => hasStopped;

export function explainFailure(reason: string): void {
  writeFileSync(request.reasonFile, reason);
}

/** Functions and instances cannot be sent, and are shown as their text anyway. */
function sendable(value: unknown, copies: Map<unknown, object>): unknown {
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

function succeed(found: Found): never {
  writeFileSync(request.foundFile, serialize(sendable(found, new Map())));
  return reallyExit.call(process, 0);
}

function fail(cause: unknown): never {
  // Importing a module that was stopped halfway throws null.
  const halfRun =
    "a command that is loaded late imports the entry file, which was stopped as it began to parse. Give a module that exports the program.";
  explainFailure(cause === null ? halfRun : cause instanceof Error ? cause.message : String(cause));
  return reallyExit.call(process, 1);
}

/** Reads the program and ends the process, so that nothing after this call runs. */
export function finishNow(read: () => Found): never {
  hasStopped = true;
  try {
    return succeed(read());
  } catch (cause) {
    return fail(cause);
  }
}

export function finishWith(read: () => Found | Promise<Found>): void {
  hasStopped = true;
  explainFailure("it ended, or never answered, while its commands were being loaded.");
  Promise.resolve().then(read).then(succeed, fail);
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
