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
import { type Body, keyOf, ParseFailure } from "./declare/declaration.ts";
import { oneOf } from "./declare/value-types.ts";
import { discover, type FixedAnswers } from "./discover/search.ts";
import {
  attemptUntilStable,
  BUILT_IN,
  type FinalAttempt,
  type ParseRequest,
} from "./parse/attempt-until-stable.ts";
import { effectiveArgs, quote } from "./parse/effective-args.ts";
import { findBuiltIn, findHelpCommand, findMistake } from "./parse/mistakes.ts";
import type { Occurrence } from "./parse/tokens.ts";
import { printResult } from "./print-result.ts";
import type { HelpPage, ParseResult, Program, ProgramSettings } from "./types.ts";

type HelpStyle = Pick<Extract<ParseResult<unknown>, { kind: "help" }>, "format" | "long">;

const HELP_FORMATS = ["plain", "pager", "groff"] as const;
const RULES: Help["parsing"] = ["flags-anywhere", "negation", "prefixes"];
const NO_FIXED_ANSWERS: FixedAnswers = { values: new Map(), commands: new Map() };

/** What the rows for `--help` and `--version` depend on. */
interface BuiltInRows {
  readonly hasVersion: boolean;
  readonly labels: Labels;
  /** Whether the row for help says that `--help` shows more than this page does. */
  readonly pointsToLongHelp?: boolean;
}

/** Adds the rows for `--help` and `--version`, without any flag that the program declares itself. */
function withBuiltInRows(help: Help, { hasVersion, labels, pointsToLongHelp }: BuiltInRows): Help {
  const more = pointsToLongHelp
    ? `\n${phraseText({ label: "tryHelp", values: { command: "--help" } }, labels)}`
    : "";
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

/** The page at a path, or at as much of the path as exists. A hand-made help may lack a command that the program has. */
function locate(help: Help, path: readonly string[]): HelpPage {
  let page: Help | undefined = help;
  const missing = path.findIndex((name) => {
    page = page?.commands?.[findCommand(page, name)];
    return !page;
  });
  return { help, path: missing < 0 ? path : path.slice(0, missing) };
}

/** Whether the page at a path has an option with `details`, which `-h` leaves out and `--help` shows. */
function hasDetails(help: Help, [name, ...rest]: readonly string[]): boolean {
  const below = name === undefined ? undefined : help.commands?.[findCommand(help, name)];
  const isHere = ownOptions(help).some(
    ({ details, hidden, global }) => details && !hidden && (global || !below),
  );
  return isHere || Boolean(below && hasDetails(below, rest));
}

function fixedAnswersOf({ settled }: FinalAttempt): FixedAnswers {
  const answers = (areCommands: boolean): Map<string, unknown> =>
    new Map(
      settled
        .filter(([spec]) => Boolean(spec.commands) === areCommands)
        .map(([spec, value]) => [keyOf(spec), value]),
    );
  return { values: answers(false), commands: answers(true) };
}

/** What `-h`, `--help` or `--help=FORMAT` asks for, or the failure if there is no such format. */
function readHelpFlag({ flag, value }: Occurrence): HelpStyle | ParseFailure {
  const long = flag === "--help";
  if (!long || value === undefined) return { format: undefined, long };
  const type = oneOf(HELP_FORMATS);
  const format = type.parse(value);
  if (format) return { format, long };
  const values = { option: flag, value: JSON.stringify(value), expected: type.expected };
  return new ParseFailure({ message: { label: "invalidValue", values } });
}

/** The result of an attempt in which the command line had no mistake. If the program itself threw, that is thrown again. */
function success<Value>({ end, input }: FinalAttempt, name: string): ParseResult<Value> {
  if (!end || "thrown" in end) throw end?.thrown;
  const args = (): string[] => effectiveArgs(input);
  return {
    kind: "ok",
    value: end.value as Value,
    args,
    commandLine: () => [name, ...args().map(quote)].join(" "),
  };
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
  const hasVersion = Boolean(version);
  const builtIn = new Map([
    ["-h", BUILT_IN.help],
    ["--help", BUILT_IN.help],
    ...(version ? [["--version", BUILT_IN.version] as const] : []),
  ]);
  let whole: Help | undefined;
  const discovered = (): Help => (whole ??= discover(body, NO_FIXED_ANSWERS));
  const helpFrom = (search: () => Help): Help => {
    if (typeof custom === "object") return withPlainDefaults(custom);
    const found = { parsing: RULES, ...about, ...search() };
    return custom ? withPlainDefaults(custom(found)) : found;
  };

  function parse(words: readonly string[], labels: Labels, env: Environment): ParseResult<Value> {
    offerToProbe(() => help({ builtIn: true }));
    const request: ParseRequest = { body, words, builtIn, similarity, env, discovered };
    const attempt = attemptUntilStable(request);
    const showHelp = (style: HelpStyle, path: readonly string[]): ParseResult<Value> => {
      const found = helpFrom(discovered);
      const pointsToLongHelp = !style.long && hasDetails(found, path);
      return {
        kind: "help",
        ...style,
        ...locate(withBuiltInRows(found, { hasVersion, labels, pointsToLongHelp }), path),
      };
    };
    const refuse = ({ error, showsHelp }: ParseFailure): ParseResult<Value> => {
      const found = helpFrom(() => discover(body, fixedAnswersOf(attempt)));
      return {
        kind: "error",
        message: phraseText(error.message, englishLabels),
        error: { ...error, helpFlag: error.showUsage === false ? undefined : "--help" },
        showsHelp,
        ...locate(withBuiltInRows(found, { hasVersion, labels }), attempt.typedPath),
      };
    };

    const helpFlag = findBuiltIn(attempt, "help");
    if (helpFlag) {
      const style = readHelpFlag(helpFlag);
      return style instanceof ParseFailure ? refuse(style) : showHelp(style, attempt.typedPath);
    }
    if (version && findBuiltIn(attempt, "version")) return { kind: "version", version };
    const mistake = findMistake(attempt, request);
    if (!mistake) return success(attempt, name);
    const helpPath = findHelpCommand(attempt, request);
    return Array.isArray(helpPath)
      ? showHelp({ format: undefined, long: true }, helpPath)
      : refuse(helpPath ?? mistake);
  }

  let renderer = declared;
  const help: Program<Value>["help"] = ({ builtIn: hasRows } = {}) => {
    const labels = (hasRows && renderer?.container.get(serviceId("labels"))) || englishLabels;
    const found = helpFrom(discovered);
    const listed = hasRows ? withBuiltInRows(found, { hasVersion, labels }) : found;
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
