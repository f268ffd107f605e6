// The main thread's side of a program that runs with the probe in it. relay.ts is the other side.
import { deserialize, serialize } from "node:v8";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { HelpError } from "../../../core/index.ts";
import type { Ending } from "../limited-child.ts";
import { endAllBut, endProcesses, onExit, type StartedProcesses } from "../processes.ts";
import { builtFile } from "./built-file.ts";
import type { Channel } from "./link/calls.ts";
import type { Launch, RelayData, RelayEvent, RelayOrder } from "./relay.ts";
import type { Report } from "./report.ts";

/** A program that runs with the probe in it. */
export interface Child {
  /** Resolves when the program, and every process that it started, has ended. */
  readonly ended: Promise<Ending>;
  /** Ends the program and every process that it started, and returns `ended`. */
  readonly end: () => Promise<Ending>;
  /**
   * Keeps the stopped process `pid` so that its renderer can be called, and ends the program's other
   * processes. The time limit then applies to each answer, and the kept process does not stop ours from
   * exiting. Errors begin with `source`.
   */
  readonly keep: (pid: number, source: string) => Channel;
}

/**
 * What `ended` gives for a kept program if a call to its renderer has taken the real ending from the port.
 */
const UNKNOWN_ENDING: Ending = {
  status: null,
  signal: null,
  isLate: false,
  hasTooMuchOutput: false,
  stdout: "",
  stderr: "",
};

/** Blocks this thread until the relay posts an event. Returns `undefined` if none comes within `seconds`. */
function waitForEvent(port: MessagePort, eventCount: Int32Array, seconds: number): RelayEvent | undefined {
  for (;;) {
    const seen = Atomics.load(eventCount, 0);
    const received = receiveMessageOnPort(port);
    if (received) return received.message;
    if (Atomics.wait(eventCount, 0, seen, seconds * 1000) === "timed-out") return undefined;
  }
}

/** Starts a program, and passes the probe's reports to `onReport`. The program never outlives our process. */
export function startChild(launch: Launch, onReport: (report: Report) => void): Child {
  const { port1: port, port2 } = new MessageChannel();
  const eventCount = new Int32Array(new SharedArrayBuffer(4));
  let processes: StartedProcesses = launch.processes;
  let [isEnding, isKept] = [false, false];
  const removeHandler = onExit(() => endProcesses(processes));
  const relay = new Worker(builtFile("esm/relay.js"), {
    workerData: { ...launch, port: port2, eventCount } satisfies RelayData,
    transferList: [port2],
    execArgv: [],
    env: {},
    // The relay prints nothing. By default Node would pipe its output into ours, and warn of a leak after ten programs.
    stdout: true,
    stderr: true,
  });
  const tellRelay = (order: RelayOrder): void => port.postMessage(order);
  const ended = new Promise<Ending>((resolve, reject) => {
    relay.on("error", reject).on("exit", () => isKept && resolve(UNKNOWN_ENDING));
    port.on("message", (event: RelayEvent) => {
      if (event.kind === "started") processes = { ...processes, leader: event.pid };
      if (event.kind === "message" && !isKept) onReport(deserialize(event.bytes));
      if (event.kind === "ended") resolve(event.ending);
    });
  }).finally(() => {
    // The system may now give the leader's id to an unrelated process, which must not be ended.
    processes = { ...processes, leader: undefined };
    endProcesses(processes);
    removeHandler();
    port.close();
  });

  function end(): Promise<Ending> {
    isEnding = true;
    relay.ref();
    endProcesses(processes);
    return ended;
  }

  function keep(pid: number, source: string): Channel {
    isKept = true;
    tellRelay({ kind: "cancel-time-limit" });
    endAllBut(pid, processes);
    relay.unref();
    port.unref();
    const refuse = (cause: string): never => {
      end();
      throw new HelpError(`${source}: its renderer ${cause}.`);
    };
    function receive(): unknown {
      if (isEnding || !processes.leader) return refuse("is gone, as its process has ended");
      const event = waitForEvent(port, eventCount, launch.seconds);
      if (!event) return refuse(`had not answered after ${launch.seconds} s`);
      if (event.kind !== "message") return refuse("ended the process while it was drawing");
      return deserialize(event.bytes);
    }
    return { send: (message) => tellRelay({ kind: "message", bytes: serialize(message) }), receive };
  }

  return { ended, end, keep };
}
