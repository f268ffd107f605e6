// The probe's end of the pipe. It blocks, so that none of the program's code runs while the probe waits.
import { readSync, writeSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { endProcesses } from "../../processes.ts";
import { createUnframer, toFrame } from "../link/frames.ts";
import { REQUEST_VARIABLE, type Report, type Request } from "../report.ts";

const given: Request = JSON.parse(process.env[REQUEST_VARIABLE] ?? "{}");
export const request: Request = { ...given, processes: { leader: process.pid, ...given.processes } };

/** Unlike `exit`, it runs none of the program's listeners. */
const { reallyExit } = process as unknown as { reallyExit(status: number): never };
export const exit = (status: number): never => reallyExit.call(process, status);

/** The pipe fails when the reader has gone. */
function orEnd(transfer: () => number): number {
  try {
    const size = transfer();
    if (size > 0) return size;
  } catch (error) {
    if (/^(?:EAGAIN|EINTR)$/.test((error as { code: string }).code)) return 0;
  }
  endProcesses(request.processes);
  return exit(1);
}

export function send(message: unknown): void {
  const frame = toFrame(serialize(message));
  for (let done = 0; done < frame.length; ) done += orEnd(() => writeSync(request.channel, frame, done));
}

export const report: (report: Report) => void = send;

const unframe = createUnframer();
const buffer = Buffer.alloc(64 * 1024);

/** The two sides take turns, so there is never a second message. */
export function receive(): unknown {
  for (;;) {
    const size = orEnd(() => readSync(request.channel, buffer));
    const [message] = unframe(Buffer.from(buffer.subarray(0, size)));
    if (message) return deserialize(message);
  }
}
