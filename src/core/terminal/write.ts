import type { Screen } from "./detect.ts";

/** A writable stream, such as `process.stdout`. */
export interface Output extends Screen {
  write(text: string, done: (error?: Error | null) => void): unknown;
  readonly writableLength?: number;
  readonly errored?: Error | null;
  on?(event: "error", listener: (error: Error) => void): unknown;
  off?(event: "error", listener: (error: Error) => void): unknown;
}

/** The errors of a stream whose reader has gone, as `head` does after its ten lines. They are no failure of ours. */
const READER_LEFT: ReadonlySet<unknown> = new Set(["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"]);

interface ErrorGuard {
  unfinishedWrites: number;
  readonly remove: () => void;
}

const guards = new WeakMap<Output, ErrorGuard>();

/**
 * A stream reports a failed write twice: to its callback, and then as an "error" event, which ends the process unless
 * something listens. All writes to one stream share this listener, since Node warns at the eleventh.
 */
function guardAgainstErrorEvent(stream: Output): ErrorGuard {
  const existing = guards.get(stream);
  if (existing) return existing;
  function remove(): void {
    stream.off?.("error", remove);
    guards.delete(stream);
  }
  const guard = { unfinishedWrites: 0, remove };
  stream.on?.("error", remove);
  guards.set(stream, guard);
  return guard;
}

/** Whether a stream has nothing left to write. A test's mock of `write` often never calls back, and must not be waited for. */
function isIdle(stream: Output): boolean {
  if (stream.errored) return false;
  const takesCallback = stream.write.length >= 2;
  return stream.writableLength === undefined ? !takesCallback : stream.writableLength === 0;
}

/** Resolves once the stream has taken every byte, or its reader has gone. */
export function write(stream: Output, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const guard = guardAgainstErrorEvent(stream);
    guard.unfinishedWrites++;
    stream.write(text, (error) => {
      if (!error && --guard.unfinishedWrites === 0) guard.remove();
      if (error && !READER_LEFT.has((error as { code?: unknown }).code)) reject(error);
      else resolve();
    });
    if (isIdle(stream)) resolve();
  });
}
