// Finds and ends all the processes that were started in order to read a program.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";

/**
 * The environment variable that holds `readingId`. A process that the program starts inherits the variable.
 */
export const READING_ID_VARIABLE = "HELPWRIGHT_READING";

/** How to find the program that was started for one reading, and the processes that it started in turn. */
export interface StartedProcesses {
  /** A random value, which these processes have in their environment and no other process has. */
  readonly readingId: string;
  /** The id of the first process, and so of the process group. It is set only while that group may exist. */
  readonly leader?: number | undefined;
  /** A temporary folder, which is removed when the processes are ended. */
  readonly folder?: string | undefined;
}

function kill(pid: number): void {
  try {
    // A stopped or busy program would never act on a gentler signal.
    process.kill(pid, "SIGKILL");
  } catch {
    // The process has ended already.
  }
}

/**
 * The ids of the processes that have `readingId` in their environment, which includes a daemon that has left
 * the process group. Only Linux shows another process's environment, so on other systems the list is empty.
 */
function processesOfReading(readingId: string): number[] {
  const hasReadingId = (pid: string): boolean => {
    try {
      return readFileSync(`/proc/${pid}/environ`).includes(`${READING_ID_VARIABLE}=${readingId}\0`);
    } catch {
      return false;
    }
  };
  const pids = process.platform === "linux" ? readdirSync("/proc").filter(Number) : [];
  return pids.filter(hasReadingId).map(Number);
}

/**
 * Ends a reading's processes except `spared`, and removes its temporary folder. Ending the process group
 * would end `spared` too, so this ends only the processes that `processesOfReading` finds.
 */
export function endAllBut(spared: number, { readingId, folder }: StartedProcesses): void {
  const ended = new Set([spared]);
  // A process may start another just before it is ended, so search again until nothing new is found.
  for (let known = 0; known < ended.size; ) {
    known = ended.size;
    for (const pid of processesOfReading(readingId)) if (!ended.has(pid) && ended.add(pid)) kill(pid);
  }
  if (folder) rmSync(folder, { recursive: true, force: true });
}

/**
 * Ends all of a reading's processes. If the caller is one of them, as the probe is, the caller is ended last.
 */
export function endProcesses(processes: StartedProcesses): void {
  endAllBut(process.pid, processes);
  if (!processes.leader) return;
  if (process.platform === "win32") spawnSync("taskkill", ["/T", "/F", "/PID", String(processes.leader)]);
  else kill(-processes.leader);
}

/**
 * Calls `handler` when this process exits or is ended by a signal. Returns a function that removes the
 * handler.
 */
export function onExit(handler: () => void): () => void {
  // signal-exit is loaded late because it changes a global as it loads, and importing helpwright must change
  // none.
  return (require("signal-exit") as typeof import("signal-exit")).onExit(handler);
}
