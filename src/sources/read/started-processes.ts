// This is apart from processes.ts because our public types lead here, and must compile without Node's types.

/**
 * The environment variable that holds `readingId`. A process that the program starts inherits the variable.
 */
export const READING_ID_VARIABLE = "HELPWRIGHT_READING";

/** How to find the program that was started for one reading, and the processes that it started in turn. */
export interface StartedProcesses {
  /** A random value, which these processes have in their environment and no other process has. */
  readonly readingId: string;
  /** A temporary folder, which is removed when the processes are ended. */
  readonly folder?: string | undefined;
}
