// A thread that starts the program and passes on its messages, so that the main thread can wait for one without its event loop.
import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Duplex, Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { type MessagePort, workerData } from "node:worker_threads";
import { endFamily, type Family } from "../family.ts";
import { createUnframer, toFrame } from "./link/frames.ts";

export interface Launch {
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly family: Family;
  readonly port: MessagePort;
  /** Counts the events that were sent to `port`. */
  readonly sent: Int32Array;
}

export interface Ending {
  /** Such as "exit status 3". It is empty for a success. */
  readonly failure: string;
  readonly stdout: string;
  readonly stderr: string;
}

export type Event =
  | { readonly kind: "started"; readonly pid: number | undefined }
  | { readonly kind: "message"; readonly bytes: Uint8Array }
  | { readonly kind: "ended"; readonly ending: Ending };

const MOST_OUTPUT = 16 * 1024 * 1024;
/** A process that could not be ended may hold the output open. */
const DRAIN_MS = 500;

const { args, env, family, port, sent }: Launch = workerData;

function emit(event: Event): void {
  port.postMessage(event);
  Atomics.add(sent, 0, 1);
  Atomics.notify(sent, 0);
}

/** A page that was cut short is no page, so too much output counts as none. */
function collect(stream: Readable): () => string {
  const chunks: Buffer[] = [];
  let size = 0;
  stream.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size <= MOST_OUTPUT) chunks.push(chunk);
  });
  return () => (size > MOST_OUTPUT ? "" : Buffer.concat(chunks).toString());
}

const child = spawn(process.execPath, args, {
  env,
  stdio: ["ignore", "pipe", "pipe", "pipe"],
  detached: process.platform !== "win32",
});
emit({ kind: "started", pid: child.pid });
const [stdout, stderr] = [collect(child.stdout as Readable), collect(child.stderr as Readable)];
const channel = child.stdio[3] as Duplex;
const unframe = createUnframer();
channel.on("data", (chunk) => {
  // A copy, or the whole of Node's pooled buffer would be sent.
  for (const bytes of unframe(chunk)) emit({ kind: "message", bytes: new Uint8Array(bytes) });
});
// A write to a program that has ended fails, and its ending says so.
channel.on("error", () => {});
port.on("message", (bytes: Uint8Array) => channel.write(toFrame(bytes)));

const drained = new Promise((resolve) => child.once("close", resolve));
// A program that starts itself again hands the channel on, and may end first.
const [[status, signal]] = await Promise.all([
  once(child, "exit"),
  new Promise((resolve) => channel.once("close", resolve)),
]);
endFamily({ ...family, leader: child.pid });
await Promise.race([drained, setTimeout(DRAIN_MS, undefined, { ref: false })]);
const failure = signal ?? (status === 0 ? "" : `exit status ${status}`);
emit({ kind: "ended", ending: { failure, stdout: stdout(), stderr: stderr() } });
process.exit();
