/** Calls `handler` when this process ends, also by a signal. Returns a function that calls it off. */
export function onExit(handler: () => void): () => void {
  // It changes a global as it loads, which importing helpwright must not.
  return (require("signal-exit") as typeof import("signal-exit")).onExit(handler);
}
