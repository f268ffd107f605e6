// Module hooks, which Node runs on a thread of their own. They make a parser's ES modules report to the probe.
import type { LoadHook } from "node:module";

/** Whether a file really is a parser's is for the probe to say, from its package. */
const MAY_BE_PARSER = /class (?:Command|YargsInstance|CAC)\b|CAC = class|async function runMain\(/;

export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  if (loaded.format !== "module" || !loaded.source || !url.startsWith("file:")) return loaded;
  const source = typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
  if (!MAY_BE_PARSER.test(source)) return loaded;
  const report = `globalThis[Symbol.for("helpwright.probe")].intercept(import.meta.url, __helpwrightSelf)`;
  // citty's entry points are functions, which only their own module can replace.
  const replace =
    /^async function runMain\(/m.test(source) && /^async function runCommand\(/m.test(source)
      ? "const __helpwrightNew = R; if (__helpwrightNew) ({ runMain, runCommand } = __helpwrightNew)"
      : "R";
  return {
    ...loaded,
    source: `${source}\nimport * as __helpwrightSelf from ${JSON.stringify(url)};\n${replace.replace("R", report)};`,
  };
};
