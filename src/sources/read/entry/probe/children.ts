// The processes that a program starts. One that carries on the program gets the probe, and no other does.
import childProcess, { ChildProcess, type SpawnSyncOptions } from "node:child_process";
import { withProbe } from "../report.ts";
import { request } from "./channel.ts";

type Options = Pick<SpawnSyncOptions, "stdio" | "env">;

/** What `ChildProcess` is given by `spawn`, `fork`, `exec` and `execFile`. It is the same in Node 20 to 24. */
interface Normalised extends Options {
  readonly args: readonly string[];
  readonly envPairs?: readonly string[];
  readonly detached?: boolean;
}

const asStarted = [request.entry, process.argv[1] ?? request.entry];
let isHandedOn = false;

/** Whether the program has started itself again, so that this process only waits. */
export const hasRestarted = (): boolean => isHandedOn;

const streamsOf = ({ stdio = "pipe" }: Options): unknown[] =>
  typeof stdio === "string" ? [stdio, stdio, stdio] : [stdio[0], stdio[1], stdio[2], ...stdio.slice(3)];

/** It is the entry file with our arguments, or it is given both our `--help` and our output. */
function carriesOn(words: readonly string[], options: Options): boolean {
  const line = words.join(" ").replace(/["']/g, "").trim();
  const asksForHelp = /(?:^|\s)--help(?:\s|$)/.test(line);
  const output = streamsOf(options)[1];
  const isOurOutput = output === "inherit" || output === 1 || output === process.stdout;
  const isEntry = asStarted.some((path) =>
    asksForHelp ? line.includes(`${path} `) : line.endsWith(` ${path}`),
  );
  // A file that forks itself with no arguments is starting a worker.
  return asksForHelp ? isEntry || isOurOutput : isEntry && !streamsOf(options).includes("ipc");
}

/** The options with the probe and its pipe added. */
function handOn(options: Options): Required<Options> {
  isHandedOn = true;
  const streams = streamsOf(options);
  return {
    stdio: [...streams, request.channel] as never,
    env: withProbe(options.env ?? process.env, { ...request, channel: streams.length }),
  };
}

export function watchChildren(): void {
  const prototype = ChildProcess.prototype as unknown as { spawn(options: Normalised): unknown };
  const { spawn } = prototype;
  prototype.spawn = function (given): unknown {
    // It stays in our process group, and so ends with it.
    const options = { ...given, detached: false };
    if (isHandedOn || !carriesOn(given.args, given)) return spawn.call(this, options);
    const { stdio, env = {} } = handOn(given);
    const envPairs = Object.entries(env).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${value}`,
    );
    return spawn.call(this, { ...options, stdio, envPairs });
  };
  for (const name of ["spawnSync", "execFileSync", "execSync"] as const) {
    const run = childProcess[name] as (...given: unknown[]) => never;
    childProcess[name] = (command: string, ...rest: unknown[]): never => {
      const args: string[] | undefined = rest.find(Array.isArray);
      const options: Options = rest.find((each) => each && !Array.isArray(each)) ?? {};
      if (!carriesOn([command, ...(args ?? [])], options)) return run(command, ...rest);
      return run(command, ...(args ? [args] : []), { ...options, ...handOn(options) });
    };
  }
}
