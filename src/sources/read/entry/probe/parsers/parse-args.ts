// Node's `parseArgs`. It prints no help, so what the program prints comes after the call.
import util, { type ParseArgsConfig } from "node:util";
import { type DescribedConfig, fromParseArgs } from "../../../../adapters/parse-args.ts";
import type { Found } from "../../report.ts";
import { finishNow, isReading, suggest } from "../finish.ts";
import { withDoubt } from "../look-ahead.ts";
import { fallbackName, found, hasParser, type ParserProbe } from "../patching.ts";

let hasAdapter = false;

function readParseArgs(config: DescribedConfig): Found {
  return found(fromParseArgs({ name: fallbackName(), ...config }), config.name);
}

/** A call is let through if it only looks ahead, or if it answers `--help` with a page that says more than its config. */
function inspect(config: DescribedConfig): void {
  const { name, summary, description, options = {}, strict, renderer, args = process.argv } = config;
  const hasWords = name || summary || description || Object.values(options).some((each) => each.description);
  const read = (): Found => readParseArgs(config);
  const isAsked = args.includes("--help");
  if (isAsked && options.help?.type === "boolean" && !renderer && (hasAdapter || !hasWords))
    suggest({ ...read(), hasWords: Boolean(hasWords) });
  else if (hasWords) finishNow(read);
  else if (strict !== false && (isAsked || !hasParser()))
    finishNow(() => withDoubt(read(), { wouldAct: !hasParser(), described: [] }));
}

export function watchParseArgs(): void {
  const original = util.parseArgs;
  util.parseArgs = ((config?: ParseArgsConfig) => {
    if (!isReading()) inspect({ ...config } as DescribedConfig);
    return original(config);
  }) as typeof original;
}

/** A program that loads our adapter goes on to `printHelp`, which knows its renderer and amendments. */
export const probe: ParserProbe = {
  read: readParseArgs,
  signature: { patterns: [/^\/\*! helpwright/, /\bas\s+fromParseArgs\b/] },
  patch({ fromParseArgs: adapter }) {
    hasAdapter ||= Boolean(adapter);
  },
};
