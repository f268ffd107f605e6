// Module hooks, which Node runs on a thread of their own. They make ES modules report to the probe.
import type { InitializeHook, LoadHook } from "node:module";
import type { MessagePort } from "node:worker_threads";
import { endProcesses } from "../../processes.ts";
import type { Request } from "../report.ts";
import type { ModuleSignature } from "./patching.ts";

export interface HookData {
  readonly request: Request;
  readonly entryUrl: string | undefined;
  readonly signatures: readonly ModuleSignature[];
  /** Takes the address of each module, if the reader watches them. */
  readonly files: MessagePort | undefined;
}

const PROBE = 'globalThis[Symbol.for("helpwright.probe")]';
const WATCH_MS = 200;

let data: HookData;

/** This thread runs even while the program is busy, so it also notices a reader that was killed outright. */
export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
  const watch = (): void => {
    try {
      process.kill(given.request.reader, 0);
    } catch {
      endProcesses(given.request.processes);
    }
  };
  setInterval(watch, WATCH_MS).unref();
};

/** Runs after the module, and replaces the functions that only their own module can. */
function reportParser(url: string, { replaces = [] }: ModuleSignature): string {
  return `import * as helpwrightSelf from ${JSON.stringify(url)};
    const helpwrightNew = ${PROBE}.intercept(import.meta.url, helpwrightSelf);
    if (helpwrightNew) ({ ${replaces.join(", ")} } = helpwrightNew);`;
}

/** Runs before the module, as an import does, since the program may be stopped before its last line. */
function reportExports(url: string): string {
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
    signature && reportParser(url, signature),
    url === data.entryUrl && data.request.wants.includes("look") && reportExports(url),
  ].filter(Boolean);
  return added.length > 0 ? { ...loaded, source: [source, ...added].join("\n") } : loaded;
};
