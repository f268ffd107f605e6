import type { Help, Option } from "../../core/index.ts";
import { toList, withoutNegation } from "../../core/internal.ts";
import { commandFor } from "../diff/commands.ts";
import { defaultOf } from "../diff/context.ts";
import { type Accepted, isArgument, lookUp, type Surface, surfaceOf } from "../diff/surface.ts";

/** A quoted stretch belongs to its word, and an operator is a word of its own. */
const SHELL_WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s|;&()<>])+|[|;&()\n]/gs;
const OPERATOR = /^[|;&()\n]$/;

/** A flag that the program does not have. */
export interface UnknownFlag {
  readonly flag: string;
  /** The parser does not refuse it. */
  readonly passes: boolean;
}

/** The option that a flag means here, or in the default command. */
function find(flag: string, surface: Surface): Option | undefined {
  const { rules, help, accepted } = surface;
  const whole = rules.has("dotted") ? flag.replace(/\..*/, "") : flag;
  const isLenient = rules.has("missing-values") || rules.has("dotted");
  const positive = isLenient && rules.has("negation") ? withoutNegation(whole) : whole;
  // yargs keeps arguments, short flags and long flags in one table.
  const isNamed = ({ option }: Accepted): boolean =>
    option.flags?.includes(positive.slice(1)) ??
    toList(option.metavar).join().split("|").includes(positive.slice(2));
  const [found] = [
    ...[flag, whole].flatMap((each) => lookUp(surface, each)),
    ...lookUp(surface, positive).map(() => ({ option: {} })),
    ...(rules.has("named-arguments") && flag.startsWith("--") ? accepted.filter(isNamed) : []),
  ];
  const fallback = defaultOf(help);
  return found?.option ?? (fallback && find(flag, surfaceOf(fallback, surface)));
}

/** Whether every flag in a word is known, and whether the next word is its value. */
function readFlag(word: string, surface: Surface, next: string): { isKnown: boolean; takesNext: boolean } {
  const takes = ({ metavar, optionalValue, attached }: Option): boolean =>
    Boolean(metavar) &&
    (!optionalValue ||
      (!next.startsWith("-") && (attached === false || surface.rules.has("missing-values"))));
  const [name = ""] = word.split("=", 1);
  const whole =
    find(name, surface) ?? (surface.rules.has("no-clusters") ? find(`-${name}`, surface) : undefined);
  if (whole || word.startsWith("--"))
    return {
      isKnown: Boolean(whole) || name === "--help",
      takesNext: Boolean(whole && name === word && takes(whole)),
    };
  for (let index = 1; index < name.length; index++) {
    const option = find(`-${word[index]}`, surface);
    if (!option || option.metavar || option.optionalValue)
      return {
        isKnown: Boolean(option),
        takesNext: Boolean(option && index === word.length - 1 && takes(option)),
      };
  }
  return { isKnown: true, takesNext: false };
}

/** A printed page leaves out what is hidden, and some commands hand unknown flags on as arguments. */
const takesAnyFlag = ({ isPrinted, rules, accepted }: Surface): boolean =>
  isPrinted ||
  rules.has("stand-alone") ||
  (rules.has("unknown-flags") && !rules.has("missing-values") && accepted.some(isArgument));

/** The unknown flags among the words that follow the program's name. */
function readCall(words: readonly string[], root: Help): UnknownFlag[] {
  let surface = surfaceOf(root);
  let unknown: string[] = [];
  for (let index = 0; index < words.length && words[index] !== "--"; index++) {
    const word = words[index] ?? "";
    if (/^-[^\d.]/.test(word)) {
      const { isKnown, takesNext } = readFlag(word, surface, words[index + 1] ?? "");
      if (!isKnown) unknown.push(word);
      if (takesNext) index++;
      continue;
    }
    const child = commandFor(surface.help, word);
    if (!child && surface.rules.has("stops-at-word")) break;
    if (!child) continue;
    surface = surfaceOf(child, surface);
    const isEarlyAllowed = surface.rules.has("flags-anywhere") || surface.rules.has("named-arguments");
    if (isEarlyAllowed) unknown = unknown.filter((each) => !readFlag(each, surface, "").isKnown);
  }
  const passes = surface.rules.has("unknown-flags");
  return takesAnyFlag(surface)
    ? []
    : unknown.map((word) => ({ flag: word.split("=", 1)[0] ?? word, passes }));
}

/** The flags that an example passes to this program and that it does not have. Other programs' are skipped. */
export function unknownFlagsIn(example: string, root: Help): UnknownFlag[] {
  const calls: string[][] = [[]];
  for (const word of example.replaceAll("\\\n", " ").match(SHELL_WORD) ?? []) {
    if (OPERATOR.test(word)) calls.push([]);
    else calls.at(-1)?.push(word);
  }
  return calls.flatMap((call) => {
    const comment = call.findIndex((word) => word.startsWith("#"));
    const words = comment < 0 ? call : call.slice(0, comment);
    const start = words.findIndex((word) => word.replace(/^.*\//, "") === root.name);
    return start < 0 ? [] : readCall(words.slice(start + 1), root);
  });
}
