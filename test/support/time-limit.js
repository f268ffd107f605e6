/**
 * For a test in which a program must reach some point before its time limit ends it. A short limit keeps
 * the test quick, but a busy machine may need more. `attempt` is given a limit in seconds, and returns
 * false if the program did not get that far. A failed expectation is never tried again.
 */
export async function withShortestLimit(attempt) {
  for (const seconds of [2, 6, 18, 54]) {
    if (await attempt(seconds)) return;
  }
  throw new Error("The program did not get far enough within any limit.");
}
