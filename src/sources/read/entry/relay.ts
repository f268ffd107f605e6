// A worker thread that starts the program and passes messages between it and the main thread. The main thread
// can then block while it waits for a message, as a synchronous call to the program's renderer has to. This thread
// holds the program's handle, so it is also the one that ends the program.
import { type MessagePort, workerData } from "node:worker_threads";
import { type ChildOptions, describeRefusal, type Ending, startLimitedChild } from "../limited-child.ts";
import { createUnframer, toFrame } from "./link/frames.ts";

/** How to start Node on an entry file. */
export interface Launch extends Pick<ChildOptions, "env" | "processes" | "seconds"> {
  /** The path of Node's executable. */
  readonly node: string;
  readonly args: readonly string[];
}

/** What the main thread gives the relay thread as its `workerData`. */
export interface RelayData extends Launch {
  readonly port: MessagePort;
  /**
   * How many events the relay has posted to `port`. The main thread blocks until this shared number changes.
   */
  readonly eventCount: Int32Array;
}

/** What the relay thread tells the main thread. A "message" comes from the probe. */
export type RelayEvent =
  | { readonly kind: "message"; readonly bytes: Uint8Array }
  | { readonly kind: "ended"; readonly ending: Ending }
  | { readonly kind: "not-started"; readonly message: string };

/** What the main thread asks of the relay thread. A "message" goes to the probe. */
export type RelayOrder =
  { readonly kind: "message"; readonly bytes: Uint8Array } | { readonly kind: "cancel-time-limit" | "end" };

const { node, args, port, eventCount, ...options }: RelayData = workerData;

function emit(event: RelayEvent): void {
  port.postMessage(event);
  Atomics.add(eventCount, 0, 1);
  Atomics.notify(eventCount, 0);
}

// A program that prints too much may still go on to parse, and then its output is not needed.
const child = startLimitedChild(node, args, {
  ...options,
  onTooMuchOutput: "continue",
  hasChannel: true,
});
const unframe = createUnframer();
child.channel?.on("data", (chunk) => {
  // The bytes are copied because posting a slice of Node's pooled buffer would post the whole pool.
  for (const bytes of unframe(chunk)) emit({ kind: "message", bytes: new Uint8Array(bytes) });
});
port.on("message", (order: RelayOrder) => {
  if (order.kind === "message") child.channel?.write(toFrame(order.bytes));
  else if (order.kind === "end") child.end();
  else child.cancelTimeLimit();
});
child.ended
  .then(
    (ending) => emit({ kind: "ended", ending }),
    (error: Error) => emit({ kind: "not-started", message: describeRefusal(error) }),
  )
  .then(() => process.exit());
