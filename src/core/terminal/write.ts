import type { Screen } from "./detect.ts";

/** A writable stream, such as `process.stdout`. */
export interface Output extends Screen {
  write(text: string, done: (error?: Error | null) => void): unknown;
  readonly writableLength?: number;
  readonly errored?: Error | null;
  on?(event: "error", listener: (error: Error) => void): unknown;
  off?(event: "error", listener: (error: Error) => void): unknown;
}

const READER_LEFT: ReadonlySet<unknown> = new Set(["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"]);

/** Resolves once the stream has taken every byte, or its reader has gone. */
export function write(stream: Output, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // A failed write is also emitted as an event, after the callback, and would end the process.
    const absorb = (): void => void stream.off?.("error", absorb);
    stream.on?.("error", absorb);
    stream.write(text, (error) => {
      if (!error) absorb();
      if (error && !READER_LEFT.has((error as { code?: unknown }).code)) reject(error);
      else resolve();
    });
    // Tests often replace `write` with a function that never calls back, and then nothing is pending.
    const isIdle =
      stream.writableLength === undefined ? stream.write.length < 2 : stream.writableLength === 0;
    if (isIdle && !stream.errored) resolve();
  });
}
