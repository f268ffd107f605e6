// Finds and ends all the processes that were started in order to read a program. The system reuses the id of a process
// that has ended, so an id is signalled only while it is known to be ours.
import { type ChildProcess, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isWindows } from "../../core/internal.ts";
import { READING_ID_VARIABLE, type StartedProcesses } from "./started-processes.ts";

/** How long Windows' `taskkill` may take. */
export const TASKKILL_MS = 5000;

/** Sends a signal, and returns whether there was a process to take it. Signal 0 only asks. A negative id is a group's. */
function signal(id: number, name: "SIGKILL" | 0): boolean {
  try {
    process.kill(id, name);
    return true;
  } catch {
    return false;
  }
}

/** A stopped or busy program would never act on a gentler signal. */
const kill = (id: number): boolean => signal(id, "SIGKILL");

export const isRunning = (id: number): boolean => signal(id, 0);

/** Windows has no process groups. `taskkill` finds a process's descendants, but only while that process is running. */
function endWindowsTree(pid: number): void {
  // By a bare name, Windows would look in the user's folder first. A process in that folder also keeps it from being deleted.
  const cwd = join(process.env.SystemRoot || "C:\\Windows", "System32");
  spawnSync(join(cwd, "taskkill.exe"), ["/T", "/F", "/PID", String(pid)], {
    cwd,
    stdio: "ignore",
    timeout: TASKKILL_MS,
    windowsHide: true,
  });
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
 * Returns a function that ends a child and its descendants, and does nothing when it is called again. Except on
 * Windows, the child must lead a process group.
 */
export function prepareToEnd(child: ChildProcess): () => void {
  const { pid } = child;
  if (!pid) return () => {};
  // The id is ours until the child exits, since we hold its handle. After that it is ours only if the child has left
  // processes in its group, because no system reuses the id of a group that exists.
  let isOurId = true;
  child.once("exit", () => {
    isOurId &&= !isWindows() && isRunning(-pid);
  });
  return () => {
    if (!isOurId) return;
    isOurId = false;
    if (isWindows()) endWindowsTree(pid);
    else kill(-pid);
    // This goes through the handle, and works even if the above has failed.
    child.kill("SIGKILL");
  };
}

/** For the probe, when the reader has gone: ends a reading's processes, and last the caller. `group` is the caller's. */
export function endFromInside(processes: StartedProcesses, group: number): void {
  endAllBut(process.pid, processes);
  if (isWindows()) endWindowsTree(process.pid);
  else kill(-group);
  kill(process.pid);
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
