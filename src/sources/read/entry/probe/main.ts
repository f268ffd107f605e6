// Loaded into the child process before the entry file. See docs/architecture.md.

import Module, { register, syncBuiltinESMExports } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";
import type { Help } from "../../../../core/index.ts";
import { builtFile } from "../built-file.ts";
import { REQUEST_VARIABLE } from "../report.ts";
import { request } from "./channel.ts";
import { hasRestarted, watchChildren } from "./children.ts";
import { exportedValues, noteExports } from "./exports.ts";
import { noteFiles } from "./files.ts";
import { explainFailure, finishNow, finishWith, isReading } from "./finish.ts";
import type { HookData } from "./hooks.ts";
import { intercept, readerFor, SIGNATURES } from "./intercept.ts";
import { watchParseArgs } from "./parsers/parse-args.ts";
import { readOffered } from "./parsers/parser.ts";

/** How long a module that exports its program, and keeps the process alive, has to parse. */
const GRACE_MS = 3000;

/** The file that this process runs, which after a restart may be another than the entry file. */
function mainUrl(): string | undefined {
  try {
    const isEval = process.execArgv.includes("--eval");
    return isEval ? undefined : pathToFileURL(require.resolve(process.argv[1] ?? "")).href;
  } catch {
    return undefined;
  }
}

function watchCommonJs(): void {
  const { prototype } = Module as unknown as { prototype: { load(this: NodeJS.Module, file: string): void } };
  const { load } = prototype;
  prototype.load = function (file): void {
    load.call(this, file);
    const replacement = intercept(file, this.exports);
    if (replacement) this.exports = replacement;
  };
}

async function readExports(entryUrl: string | undefined): Promise<void> {
  if (isReading() || hasRestarted()) return;
  if (entryUrl) await import(entryUrl).then(noteExports, () => {});
  const values = await Promise.all(exportedValues());
  const read = values.map(readerFor).find(Boolean);
  if (!isReading() && (read || !request.wants.includes("help"))) finishWith(read ?? (() => undefined));
}

function describeThrow(error: unknown): string {
  const { code, message = String(error) } = Object(error) as { code?: string; message?: string };
  const isTypeScript =
    /\.[cm]?tsx?$/.test(request.entry) &&
    (/_EXTENSION$|TYPESCRIPT|TYPE_STRIPPING/.test(code ?? "") || error instanceof SyntaxError);
  // A compiler's first line may only announce the error.
  const [cause] = message.replace(/:\n\s*/, ": ").split("\n", 1);
  if (isTypeScript)
    return `Node ${process.version} cannot run this TypeScript file (${cause}). Install tsx beside it, or give the compiled file.`;
  return `it threw before it started to parse: ${cause}`;
}

/** Leaves the environment as the user had it, so that the program's helpers know nothing of the probe. */
function hide(): void {
  delete process.env[REQUEST_VARIABLE];
  if (request.nodeOptions === undefined) delete process.env.NODE_OPTIONS;
  else process.env.NODE_OPTIONS = request.nodeOptions;
}

if (isMainThread && request.entry) {
  hide();
  Reflect.set(globalThis, Symbol.for("helpwright.probe"), {
    intercept: (url: string, exports: unknown) => intercept(fileURLToPath(url), exports),
    exports: noteExports,
    take: (read: () => Help) => isReading() || finishNow(() => readOffered(read())),
  });
  watchCommonJs();
  watchParseArgs();
  watchChildren();
  const files = request.wants.includes("files") ? noteFiles() : undefined;
  syncBuiltinESMExports();
  const entryUrl = mainUrl();
  const data: HookData = { request, entryUrl, signatures: SIGNATURES, files };
  register(pathToFileURL(builtFile("esm/probe-hooks.js")), {
    data,
    transferList: files ? [files] : [],
  });
  process.on("uncaughtExceptionMonitor", (error) => explainFailure(describeThrow(error), true));
  process.once("beforeExit", () => readExports(entryUrl));
  setTimeout(readExports, GRACE_MS, entryUrl).unref();
}
