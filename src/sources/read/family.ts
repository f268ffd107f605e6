import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";

/** Every process that a reading starts inherits this variable, with the family's `mark` as its value. */
export const MARK_VARIABLE = "HELPWRIGHT_READING";

/** All that one reading has started. */
export interface Family {
  readonly mark: string;
  /** The first process, which leads a process group. */
  readonly leader?: number | undefined;
  /** A temporary folder. */
  readonly folder?: string | undefined;
}

function kill(pid: number): void {
  try {
    // A stopped or busy program would never act on a gentler signal.
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Only Linux tells which processes have the mark, and so finds those that have left the group. */
function markedProcesses(mark: string): number[] {
  const isMarked = (pid: string): boolean => {
    try {
      return readFileSync(`/proc/${pid}/environ`).includes(`${MARK_VARIABLE}=${mark}\0`);
    } catch {
      return false;
    }
  };
  const pids = process.platform === "linux" ? readdirSync("/proc").filter(Number) : [];
  return pids.filter(isMarked).map(Number);
}

/** Ends the family's processes, apart from one, as far as that is possible without ending its group. */
export function endAllBut(spared: number, { mark, folder }: Family): void {
  const ended = new Set([spared]);
  // One may have started another in the meantime.
  for (let known = 0; known < ended.size; ) {
    known = ended.size;
    for (const pid of markedProcesses(mark)) if (!ended.has(pid) && ended.add(pid)) kill(pid);
  }
  if (folder) rmSync(folder, { recursive: true, force: true });
}

/** A member of the family can call it too, and is the last to go. */
export function endFamily(family: Family): void {
  endAllBut(process.pid, family);
  if (!family.leader) return;
  if (process.platform === "win32") spawnSync("taskkill", ["/T", "/F", "/PID", String(family.leader)]);
  else kill(-family.leader);
}
