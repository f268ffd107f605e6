// Node's `parseArgs`. That function never prints help, so a program that has a page prints it after the call.
import util, { type ParseArgsConfig } from "node:util";
import { type DescribedConfig, fromParseArgs } from "../../../../adapters/parse-args.ts";
import type { Found } from "../../report.ts";
import { report } from "../channel.ts";
import { finishNow, isReading, reportCandidate } from "../finish.ts";
import { withLookAheadWarning } from "../look-ahead.ts";
import { fallbackName, hasParser, type ParserProbe, toFound } from "../patching.ts";

let hasAdapter = false;

function readParseArgs(config: DescribedConfig): Found {
  return toFound(fromParseArgs({ name: fallbackName(), ...config }), config.name);
}

/**
 * Stops and reads the program at a call to `parseArgs`, or returns to let the call go on. A call goes on if
 * it seems only to look ahead, or if the program handles `--help` itself and its page will say more than the
 * config does.
 */
function onParseArgs(config: DescribedConfig): void {
  const { name, summary, description, options = {}, strict, renderer, args = process.argv } = config;
  const hasOwnText =
    name || summary || description || Object.values(options).some((each) => each.description);
  const read = (): Found => readParseArgs(config);
  const asksForHelp = args.includes("--help");
  if (asksForHelp && options.help?.type === "boolean" && !renderer && (hasAdapter || !hasOwnText))
    reportCandidate({ ...read(), hasOwnText: Boolean(hasOwnText) });
  else if (hasOwnText) finishNow(read);
  else if (strict === false) report({ kind: "lax-parse-args" });
  else if (asksForHelp || !hasParser())
    finishNow(() => withLookAheadWarning(read(), { wouldAct: !hasParser(), described: [] }));
}

export function watchParseArgs(): void {
  const original = util.parseArgs;
  util.parseArgs = ((config?: ParseArgsConfig) => {
    if (!isReading()) onParseArgs({ ...config } as DescribedConfig);
    return original(config);
  }) as typeof original;
}

/**
 * Notes whether the program loads helpwright/parse-args. Such a program goes on to call `printHelp`, which is
 * a better place to read it, since the renderer and the amendments are known there. `watchParseArgs` patches
 * `parseArgs` itself.
 */
export const probe: ParserProbe = {
  read: readParseArgs,
  signature: { patterns: [/^\/\*! helpwright/, /\bas\s+fromParseArgs\b/] },
  patch({ fromParseArgs: adapter }) {
    hasAdapter ||= Boolean(adapter);
  },
};
