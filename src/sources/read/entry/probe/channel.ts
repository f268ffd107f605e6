// The probe's end of the pipe to the reader. Reads and writes block, so none of the program's code runs
// meanwhile.
import { readSync, writeSync } from "node:fs";
import { endFromInside } from "../../processes.ts";
import { createUnframer, toFrame } from "../link/frames.ts";
import { deserialize, serialize } from "../link/serialize.ts";
import { type ProbeRequest, REQUEST_VARIABLE, type Report, type Request } from "../report.ts";

const given: Request = JSON.parse(process.env[REQUEST_VARIABLE] ?? "{}");
/**
 * What the reader asked for. The first process of a reading adds its own id, as the leader of the process
 * group.
 */
export const request: ProbeRequest = { group: process.pid, ...given };

/** Node's internal way to exit. Unlike `process.exit`, it runs none of the program's "exit" listeners. */
const { reallyExit } = process as unknown as { reallyExit(status: number): never };
export const exit = (status: number): never => reallyExit.call(process, status);

/**
 * Runs one read or write on the pipe, and returns the number of bytes, or 0 if it should be tried again. A
 * closed or broken pipe means that the reader has gone, so the program is then ended.
 */
function transferOrExit(transfer: () => number): number {
  try {
    const size = transfer();
    if (size > 0) return size;
  } catch (error) {
    if (/^(?:EAGAIN|EINTR)$/.test((error as { code: string }).code)) return 0;
  }
  endFromInside(request.processes, request.group);
  return exit(1);
}

export function send(message: unknown): void {
  const frame = toFrame(serialize(message));
  for (let done = 0; done < frame.length; )
    done += transferOrExit(() => writeSync(request.channel, frame, done));
}

export const report: (report: Report) => void = send;

const unframe = createUnframer();
const buffer = Buffer.alloc(64 * 1024);

/**
 * Blocks until the reader sends a message. The two processes take turns, so at most one message is ever in
 * the pipe.
 */
export function receive(): unknown {
  for (;;) {
    const size = transferOrExit(() => readSync(request.channel, buffer));
    const [message] = unframe(Buffer.from(buffer.subarray(0, size)));
    if (message) return deserialize(message);
  }
}
