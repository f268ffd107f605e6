import type { Help, Labels, Option } from "../../core/index.ts";
import {
  attachLook,
  combine,
  type Environment,
  englishLabels,
  findCommand,
  markComplete,
  offerToProbe,
  ownOptions,
  phraseText,
  serviceId,
} from "../../core/internal.ts";
import { withPlainDefaults } from "../adapters/plain-defaults.ts";
import { type Body, keyOf, Refusal } from "./declare/spec.ts";
import { oneOf } from "./declare/value-types.ts";
import { discover } from "./discover/search.ts";
import { effectiveArgs, quote } from "./parse/effective-args.ts";
import { findBuiltIn, findHelpCommand, findMistake } from "./parse/mistakes.ts";
import { BUILT_IN, type Problem, runUntilStable, type StableRun } from "./parse/run-until-stable.ts";
import { printResult } from "./print-result.ts";
import type { Located, ParseResult, Program, ProgramSettings } from "./types.ts";

const HELP_FORMATS = ["plain", "pager", "groff"] as const;
const RULES: Help["parsing"] = ["flags-anywhere", "negation", "prefixes"];
const UNLOCKED = { values: new Map(), commands: new Map() };

function withBuiltInRows(help: Help, hasVersion: boolean, labels: Labels, hasMore: boolean = false): Help {
  const more = hasMore ? `\n${phraseText({ label: "tryHelp", values: { command: "--help" } }, labels)}` : "";
  const taken = new Set(ownOptions(help).flatMap(({ flags = [] }) => flags));
  const rows: Option[] = [
    {
      flags: ["-h", "--help"],
      metavar: "FORMAT",
      optionalValue: true,
      choices: HELP_FORMATS,
      description: labels.showHelp + more,
      global: true,
    },
    { flags: hasVersion ? ["--version"] : [], description: labels.showVersion },
  ];
  const free = rows.map((row) => ({ ...row, flags: row.flags?.filter((flag) => !taken.has(flag)) }));
  return combine(help, { options: free.filter(({ flags }) => flags?.at(-1)?.startsWith("--")) });
}

/** As much of a path as a help has, which for a hand-made one may be less than all. */
function locate(help: Help, path: readonly string[]): Located {
  let page: Help | undefined = help;
  const missing = path.findIndex((name) => {
    page = page?.commands?.[findCommand(page, name)];
    return !page;
  });
  return { help, path: missing < 0 ? path : path.slice(0, missing) };
}

/** Whether a page has an option with details, which `-h` leaves out. */
function hasDetails(help: Help, [name, ...rest]: readonly string[]): boolean {
  const below = name === undefined ? undefined : help.commands?.[findCommand(help, name)];
  const isHere = ownOptions(help).some(
    ({ details, hidden, global }) => details && !hidden && (global || !below),
  );
  return isHere || Boolean(below && hasDetails(below, rest));
}

function locksOf({ settled }: StableRun): Parameters<typeof discover>[1] {
  const answers = (areCommands: boolean): Map<string, unknown> =>
    new Map(
      settled
        .filter(([spec]) => Boolean(spec.commands) === areCommands)
        .map(([spec, value]) => [keyOf(spec), value]),
    );
  return { values: answers(false), commands: answers(true) };
}

/**
 * A program from a generator, which is run many times and so must have no side effects.
 *
 * @example
 * const app = program({ name: "jar" }, function* () {
 *   return { wax: yield* flag(["--wax"], { description: "Wax it too" }) };
 * });
 * const settings = await app.run();
 */
export function program<Value>(
  { help: custom, similarity, renderer: declared, ...about }: ProgramSettings,
  body: Body<Value>,
): Program<Value> {
  const { name, version } = about;
  const builtIn = new Map([
    ["-h", BUILT_IN.help],
    ["--help", BUILT_IN.help],
    ...(version ? [["--version", BUILT_IN.version] as const] : []),
  ]);
  let whole: Help | undefined;
  const discovered = (): Help => (whole ??= discover(body, UNLOCKED));
  const helpFrom = (search: () => Help): Help => {
    if (typeof custom === "object") return withPlainDefaults(custom);
    const found = { parsing: RULES, ...about, ...search() };
    return custom ? withPlainDefaults(custom(found)) : found;
  };

  function parse(words: readonly string[], labels: Labels, env: Environment): ParseResult<Value> {
    offerToProbe(() => help({ builtIn: true }));
    const problem: Problem = { body, words, builtIn, similarity, env, discovered };
    const run = runUntilStable(problem);
    const page = (search: () => Help, path: readonly string[], isShort?: boolean): Located => {
      const help = helpFrom(search);
      return locate(withBuiltInRows(help, Boolean(version), labels, isShort && hasDetails(help, path)), path);
    };
    const refuse = ({ error, showsHelp }: Refusal): ParseResult<Value> => ({
      kind: "error",
      message: phraseText(error.message, englishLabels),
      error: { ...error, helpFlag: error.showUsage === false ? undefined : "--help" },
      showsHelp,
      ...page(() => discover(body, locksOf(run)), run.typedPath),
    });

    const asked = findBuiltIn(run, "help");
    if (asked) {
      const type = oneOf(HELP_FORMATS);
      const isLong = asked.flag === "--help";
      const format = isLong && asked.value !== undefined ? type.parse(asked.value) : undefined;
      if (format || !isLong || asked.value === undefined)
        return { kind: "help", format, long: isLong, ...page(discovered, run.typedPath, !isLong) };
      const values = { option: asked.flag, value: JSON.stringify(asked.value), expected: type.expected };
      return refuse(new Refusal({ message: { label: "invalidValue", values } }));
    }
    if (version && findBuiltIn(run, "version")) return { kind: "version", version };
    const mistake = findMistake(run, problem);
    const wanted = mistake && findHelpCommand(run, problem);
    if (wanted && !(wanted instanceof Refusal))
      return { kind: "help", format: undefined, long: true, ...page(discovered, wanted) };
    if (mistake) return refuse(wanted || mistake);
    if (!run.end || "thrown" in run.end) throw run.end?.thrown;
    const args = (): string[] => effectiveArgs(run.input);
    return {
      kind: "ok",
      value: run.end.value as Value,
      args,
      commandLine: () => [name, ...args().map(quote)].join(" "),
    };
  }

  let renderer = declared;
  const help: Program<Value>["help"] = ({ builtIn: hasRows } = {}) => {
    const labels = (hasRows && renderer?.container.get(serviceId("labels"))) || englishLabels;
    const found = helpFrom(discovered);
    const listed = hasRows ? withBuiltInRows(found, Boolean(version), labels) : found;
    if (listed === custom && !renderer) return listed;
    return attachLook(markComplete({ ...listed }), renderer && { renderer, long: true });
  };
  return {
    help,
    parse: (words, { env = {} } = {}) => parse(words, englishLabels, env),
    run(options = {}) {
      renderer = options.renderer ?? declared;
      return printResult(parse, { ...options, renderer });
    },
  };
}
