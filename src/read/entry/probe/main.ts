// Loaded into the child process before the entry file. See docs/architecture.md.
import Module, { register, syncBuiltinESMExports } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import util from "node:util";
import { isMainThread } from "node:worker_threads";
import type { Help } from "../../../index.ts";
import { explainFailure, finishNow, finishWith, isReading, request } from "./finish.ts";
import { intercept } from "./intercept.ts";
import { readerFor, readParseArgs } from "./readers.ts";

/** How long a module that exports its program, and keeps the process alive, has to parse. */
const GRACE_MS = 3000;

function watchCommonJs(): void {
  const { prototype } = Module as unknown as { prototype: { load(this: NodeJS.Module, file: string): void } };
  const { load } = prototype;
  prototype.load = function (file): void {
    load.call(this, file);
    const replacement = intercept(file, () => this.exports);
    if (replacement) this.exports = replacement;
  };
}

function watchParseArgs(): void {
  const { parseArgs } = util;
  // A lenient call with no descriptions only looks ahead for a flag or two.
  const isProgram = (config: object | undefined): boolean =>
    Reflect.get(config ?? {}, "strict") !== false ||
    /"(?:description|summary|name)"/.test(JSON.stringify(config));
  util.parseArgs = ((config) =>
    !isReading() && isProgram(config)
      ? finishNow(() => readParseArgs({ ...config } as never))
      : parseArgs(config)) as typeof parseArgs;
  syncBuiltinESMExports();
}

async function readExports(): Promise<void> {
  if (isReading()) return;
  const { default: main, ...named } = await import(pathToFileURL(request.entry).href).catch(() => ({}));
  const values = await Promise.all([main?.__esModule ? main.default : main, ...Object.values(named)]);
  const read = values.map(readerFor).find(Boolean);
  if (read && !isReading()) finishWith(read);
}

function describeThrow(error: unknown): string {
  const { code, message = String(error) } = Object(error) as { code?: string; message?: string };
  const isTypeScript =
    /\.[cm]?tsx?$/.test(request.entry) &&
    (/_EXTENSION$|TYPESCRIPT|TYPE_STRIPPING/.test(code ?? "") || error instanceof SyntaxError);
  const cause = message.split("\n", 1)[0];
  if (isTypeScript)
    return `Node ${process.version} cannot run this TypeScript file (${cause}). Install tsx beside it, or give the compiled file.`;
  return `it threw before it started to parse: ${cause}`;
}

if (isMainThread && request.entry) {
  Reflect.set(globalThis, Symbol.for("helpwright.probe"), {
    intercept: (url: string, exports: unknown) => intercept(fileURLToPath(url), () => exports),
    take: (read: () => Help) => isReading() || finishNow(() => ({ help: read() })),
  });
  watchCommonJs();
  watchParseArgs();
  register(pathToFileURL(`${import.meta.dirname}/../esm/probe-hooks.js`));
  process.on("uncaughtExceptionMonitor", (error) => explainFailure(describeThrow(error)));
  process.once("beforeExit", readExports);
  setTimeout(readExports, GRACE_MS).unref();
}
