// The probe: Node loads this file into the program's process before the entry file. It patches the parsers as
// they load, so that the program is stopped and read when it starts to parse. See docs/architecture.md.

import Module, { register, syncBuiltinESMExports } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";
import type { Help } from "../../../../core/index.ts";
import { REQUEST_VARIABLE } from "../report.ts";
import { asModule, builtCode } from "../thread-code.ts";
import { request } from "./channel.ts";
import { hasRestarted, watchChildren } from "./children.ts";
import { exportedValues, noteExports } from "./exports.ts";
import { noteFiles } from "./files.ts";
import { finishNow, finishWith, isReading, reportThrow } from "./finish.ts";
import type { HookData } from "./hooks.ts";
import { intercept, readerFor, SIGNATURES } from "./intercept.ts";
import { watchParseArgs } from "./parsers/parse-args.ts";
import { readOffered } from "./parsers/parser.ts";

/**
 * How long to wait for a parse before looking at the exports of an entry file that keeps the process alive.
 */
const WAIT_FOR_PARSE_MS = 3000;

/**
 * The URL of the file that this process runs. If a launcher started this process, that is not
 * `request.entry`.
 */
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

/**
 * For an entry file that has not parsed: reads the program or the `Help` value that it exports, if there is
 * one.
 */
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
  // A first line that ends in a colon, such as "Transform failed with 1 error:", is joined to the next.
  const [cause] = message.replace(/:\n\s*/, ": ").split("\n", 1);
  if (isTypeScript)
    return `Node ${process.version} cannot run this TypeScript file (${cause}). Install tsx beside it, or give the compiled file.`;
  return `it threw before it started to parse: ${cause}`;
}

/** Takes the probe out of the environment, so that the processes which the program starts do not load it. */
function restoreEnvironment(): void {
  delete process.env[REQUEST_VARIABLE];
  if (request.nodeOptions === undefined) delete process.env.NODE_OPTIONS;
  else process.env.NODE_OPTIONS = request.nodeOptions;
}

if (isMainThread && request.entry) {
  restoreEnvironment();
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
  register(asModule(builtCode("esm/probe-hooks.js")), {
    data,
    transferList: files ? [files] : [],
  });
  process.on("uncaughtExceptionMonitor", (error) => reportThrow(describeThrow(error)));
  process.once("beforeExit", () => readExports(entryUrl));
  setTimeout(readExports, WAIT_FOR_PARSE_MS, entryUrl).unref();
}
