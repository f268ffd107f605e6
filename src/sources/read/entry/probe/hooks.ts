// Module hooks, which Node runs on a thread of their own. They add code to a parser's ES module, and to the
// entry file, that passes the module's exports to the probe.
import type { InitializeHook, LoadHook } from "node:module";
import type { MessagePort } from "node:worker_threads";
import { endFromInside, isRunning } from "../../processes.ts";
import type { ProbeRequest } from "../report.ts";
import type { ModuleSignature } from "./patching.ts";

export interface HookData {
  readonly request: ProbeRequest;
  readonly entryUrl: string | undefined;
  readonly signatures: readonly ModuleSignature[];
  /** The port to which the URL of each loaded module is posted, if the reader watches the program's files. */
  readonly files: MessagePort | undefined;
}

const PROBE = 'globalThis[Symbol.for("helpwright.probe")]';
const WATCH_MS = 200;

let data: HookData;

/**
 * Keeps the probe's data, and starts checking that the reader is alive. A reader that gets SIGKILL cannot end
 * the program, and this thread can do so even while the program is in an endless loop.
 */
export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
  const { reader, processes, group } = given.request;
  const watch = (): void => {
    if (!isRunning(reader)) endFromInside(processes, group);
  };
  setInterval(watch, WATCH_MS).unref();
};

/**
 * Code to append to a parser's module, which passes its exports to the probe. The code also reassigns the
 * functions in `replaces`, since an ES module's exports can be changed only from inside it.
 */
function codeForParser(url: string, { replaces = [] }: ModuleSignature): string {
  return `import * as helpwrightSelf from ${JSON.stringify(url)};
    const helpwrightNew = ${PROBE}.intercept(import.meta.url, helpwrightSelf);
    if (helpwrightNew) ({ ${replaces.join(", ")} } = helpwrightNew);`;
}

/**
 * Code to append to the entry file, which passes its exports to the probe. The code is an import, so that it
 * runs before the file's own lines: the program may be stopped before it reaches the last of them.
 */
function codeForEntry(url: string): string {
  const code = `import * as entry from ${JSON.stringify(url)}; ${PROBE}.exports(entry);`;
  return `import "data:text/javascript,${encodeURIComponent(code)}";`;
}

export const load: LoadHook = async (url, context, next) => {
  if (url.startsWith("file:")) data.files?.postMessage(url);
  const loaded = await next(url, context);
  if (!loaded.format?.startsWith("module") || !loaded.source || !url.startsWith("file:")) return loaded;
  const source = typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
  const signature = data.signatures.find(({ patterns }) => patterns.every((pattern) => pattern.test(source)));
  const added = [
    signature && codeForParser(url, signature),
    url === data.entryUrl && data.request.wants.includes("look") && codeForEntry(url),
  ].filter(Boolean);
  return added.length > 0 ? { ...loaded, source: [source, ...added].join("\n") } : loaded;
};
