import { deserialize, serialize } from "node:v8";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { HelpError } from "../../../core/index.ts";
import { endAllBut, endFamily, type Family } from "../family.ts";
import { onExit } from "../on-exit.ts";
import { builtFile } from "./built-file.ts";
import type { Channel } from "./link/calls.ts";
import type { Ending, Event, Launch } from "./relay.ts";
import type { Report } from "./report.ts";

/** A program that runs with the probe in it. */
export interface Child {
  /** Resolves once it has ended, with all that it started. */
  readonly ended: Promise<Ending>;
  readonly end: () => Promise<Ending>;
  /** Ends all but one process, which no longer keeps this one alive. `source` names it in errors. */
  readonly keep: (pid: number, source: string, seconds: number) => Channel;
}

/** The program ends with this process at the latest. */
export function startChild(
  launch: Pick<Launch, "args" | "env" | "family">,
  onReport: (report: Report) => void,
): Child {
  const { port1: port, port2 } = new MessageChannel();
  const sent = new Int32Array(new SharedArrayBuffer(4));
  let family: Family = launch.family;
  let [isEnding, isKept] = [false, false];
  const removeHandler = onExit(() => endFamily(family));
  const relay = new Worker(builtFile("esm/relay.js"), {
    workerData: { ...launch, port: port2, sent } satisfies Launch,
    transferList: [port2],
    execArgv: [],
    env: {},
  });
  const ended = new Promise<Ending>((resolve, reject) => {
    relay.on("error", reject).on("exit", () => isKept && resolve({ failure: "", stdout: "", stderr: "" }));
    port.on("message", (event: Event) => {
      if (event.kind === "started") family = { ...family, leader: event.pid };
      if (event.kind === "started" && isEnding) endFamily(family);
      if (event.kind === "message" && !isKept) onReport(deserialize(event.bytes));
      if (event.kind === "ended") resolve(event.ending);
    });
  }).finally(() => {
    // Its number may now be given to another process.
    family = { ...family, leader: undefined };
    endFamily(family);
    removeHandler();
    port.close();
  });

  function end(): Promise<Ending> {
    isEnding = true;
    relay.ref();
    endFamily(family);
    return ended;
  }

  function keep(pid: number, source: string, seconds: number): Channel {
    isKept = true;
    endAllBut(pid, family);
    relay.unref();
    port.unref();
    const refuse = (cause: string): never => {
      end();
      throw new HelpError(`${source}: its renderer ${cause}.`);
    };
    function receive(): unknown {
      for (;;) {
        if (isEnding || !family.leader) refuse("is gone, as its process has ended");
        const seen = Atomics.load(sent, 0);
        const event: Event | undefined = receiveMessageOnPort(port)?.message;
        if (event?.kind === "message") return deserialize(event.bytes);
        if (event) refuse("ended the process while it was drawing");
        if (Atomics.wait(sent, 0, seen, seconds * 1000) === "timed-out")
          refuse(`had not answered after ${seconds} s`);
      }
    }
    return { send: (message) => port.postMessage(serialize(message)), receive };
  }

  return { ended, end, keep };
}
