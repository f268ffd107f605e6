// Tells whether the processes of a test have ended. Each leaves a note in a folder, which has its id for a name.
//
// On Windows the id is not enough: once a process ends, its id soon goes to another, such as one of a test that runs
// beside this one. So there a process keeps its note locked, and the lock lasts just as long as the process.

import { constants, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isWindows } from "./system.js";

/** libuv's UV_FS_O_EXLOCK, for which Node has no name. */
const WINDOWS_LOCK = 0x1000_0000;
const NOTE_FLAGS = constants.O_CREAT | constants.O_WRONLY | (isWindows ? WINDOWS_LOCK : 0);

/** A line of code by which a process leaves its note. The random ending tells apart two that had the same id. */
export const noteProcessIn = (folder) =>
  `process.getBuiltinModule("fs").openSync(${JSON.stringify(`${folder}/`)} + process.pid + "-" + Math.random(), ${NOTE_FLAGS});`;

function isLocked(file) {
  try {
    readFileSync(file);
    return false;
  } catch (error) {
    if (error.code === "EBUSY") return true;
    throw error;
  }
}

/** True also of a process that has ended, and only waits to be reaped. */
function hasProcess(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Not for Windows. On Linux, a process that has ended may wait a while to be reaped, with no command line. */
export function isAlive(pid) {
  try {
    return process.platform === "linux" ? readFileSync(`/proc/${pid}/cmdline`).length > 0 : hasProcess(pid);
  } catch {
    return false;
  }
}

function countIn(folder, isCounted) {
  const isLeft = (note) => (isWindows ? isLocked(join(folder, note)) : isCounted(Number.parseInt(note, 10)));
  return readdirSync(folder).filter(isLeft).length;
}

/** How many processes have left a note in `folder`. */
export const startedIn = (folder) => readdirSync(folder).length;
/** How many of them are still running. */
export const runningIn = (folder) => countIn(folder, isAlive);
/** How many of them are still running, or wait to be reaped. */
export const unreapedIn = (folder) => countIn(folder, hasProcess);
