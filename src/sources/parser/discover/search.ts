import type { Branch, Condition, Help, Option } from "../../../core/index.ts";
import { isPositional, MAX_DEPTH, omitUnset } from "../../../core/internal.ts";
import { type Body, keyOf, type Spec, type Trial } from "../declare/declaration.ts";
import { type Answers, type Trace, Tracer } from "./trace.ts";

// A program's help is discovered by running it with made-up answers, and seeing what it declares under each.

const DEEPEST_BRANCH = 32;

/** Declarations, each by its `keyOf`. */
type Keys = ReadonlySet<string>;

/** The state kept while the program is run again and again, to find all that one command's page must list. */
interface PageSearch {
  readonly tracer: Tracer;
  /** How many commands lead to the page. */
  readonly depth: number;
  /** Every declaration placed on this page or above. */
  readonly found: Map<string, Spec>;
  /** The choices of subcommand that were reached, and the answers that lead to each. */
  readonly choices: Map<string, { readonly spec: Spec; readonly answers: Answers }>;
}

const answering = (answers: Answers, key: string, value: unknown): Answers =>
  new Map(answers).set(key, value);

/** Runs the program, and notes any choice of subcommand that it reaches. `undefined`: it ended before this page's command. */
function visit(search: PageSearch, answers: Answers): Trace | undefined {
  const trace = search.tracer.run(answers);
  if (trace.depth < search.depth) return undefined;
  const { command: spec } = trace;
  if (spec && !search.choices.has(keyOf(spec))) search.choices.set(keyOf(spec), { spec, answers });
  return trace;
}

/** The rows of some declarations, which are noted as found. An argument that is declared in a loop is shown as a list. */
function toRows(specs: readonly (readonly [string, Spec])[], search: PageSearch): Option[] {
  for (const [key, spec] of specs) search.found.set(key, spec);
  const ranked = specs.toSorted(([, a], [, b]) => (a.rank ?? 0) - (b.rank ?? 0));
  return ranked.flatMap(([key, { options }]) =>
    options.map((option) =>
      omitUnset(
        isPositional(option) && search.tracer.repeated.has(key) ? { ...option, repeatable: true } : option,
      ),
    ),
  );
}

/** Merges branches with the same contents: those for `--format json` and `--format yaml` become one with both values. */
function mergeAlike(branches: readonly Branch[]): Branch[] {
  const merged = new Map<string, Branch>();
  for (const { when, ...content } of branches) {
    const key = JSON.stringify([
      when.subject,
      when.values?.filter((value) => typeof value === "boolean"),
      content,
    ]);
    const values = [...(merged.get(key)?.when.values ?? []), ...(when.values ?? [])];
    merged.set(key, { when: { subject: when.subject, values }, ...content });
  }
  return [...merged.values()];
}

/** Runs the program with each trial of one declaration. `base` is the trace of its first trial, which is not run again. */
function traceTrials(
  search: PageSearch,
  answers: Answers,
  [key, spec]: [string, Spec],
  base: Trace,
): { trial: Trial; trace: Trace }[] {
  return spec.trials().flatMap((trial, index) => {
    const trace = index === 0 ? base : visit(search, answering(answers, key, trial.value));
    return trace ? [{ trial, trace }] : [];
  });
}

/**
 * The rows and branches that the program declares under `answers`, apart from those already `listed`.
 * One answer is varied at a time, and is followed further only if it changes what is declared, so independent flags
 * cost one run each. Inside a branch, where `nesting` is above 0, only the branch's own declarations are varied.
 */
function explore(search: PageSearch, answers: Answers, listed: Keys, nesting: number): Omit<Branch, "when"> {
  const base = visit(search, answers);
  if (!base) return {};
  const own = new Map([...base.specs].filter(([key]) => !listed.has(key)));
  const isNew = (key: string): boolean => !listed.has(key) && !base.specs.has(key);
  const isVaried = (key: string): boolean =>
    !answers.has(key) && (own.has(key) || (listed.has(key) && nesting === 0));
  const branches: Branch[] = [];
  for (const [key, spec] of base.specs) {
    if (nesting >= DEEPEST_BRANCH || !search.tracer.canVary) break;
    if (!isVaried(key)) continue;
    const variants = traceTrials(search, answers, [key, spec], base);
    const dependent = new Set(
      [...own.keys()].filter((each) =>
        variants.some(({ trace }) => !trace.hasFailed && !trace.specs.has(each)),
      ),
    );
    if (dependent.size === 0 && !variants.some(({ trace }) => [...trace.specs.keys()].some(isNew))) continue;
    // What every answer leads to is listed once, outside the branches.
    const outside = new Set([...listed, ...base.specs.keys()].filter((each) => !dependent.has(each)));
    for (const each of dependent) own.delete(each);
    const found = variants.map(({ trial }) => ({
      when: trial.when,
      ...explore(search, answering(answers, key, trial.value), outside, nesting + 1),
    }));
    branches.push(...mergeAlike(found.filter((branch) => branch.options || branch.branches)));
  }
  return omitUnset({ options: toRows([...own], search), branches });
}

/** Finds what is declared only when several flags are given at once. It turns them all on, then drops each that is not needed. */
function exploreTogether(search: PageSearch, answers: Answers): Branch[] {
  const all = [...(visit(search, answers)?.specs ?? [])].flatMap(([key, spec]): [string, Trial][] => {
    const [, trial] = spec.trials();
    return trial && !answers.has(key) ? [[key, trial]] : [];
  });
  const withAll = (some: typeof all): Answers =>
    new Map([...answers, ...some.map(([key, { value }]) => [key, value] as const)]);
  const declared = (some: typeof all): string[] =>
    search.tracer.canVary ? [...(visit(search, withAll(some))?.specs.keys() ?? [])] : [];
  const branches: Branch[] = [];
  for (const wanted of declared(all)) {
    if (search.found.has(wanted)) continue;
    let switches = all;
    for (const each of all) {
      const without = switches.filter((other) => other !== each);
      if (declared(without).includes(wanted)) switches = without;
    }
    if (switches.length > DEEPEST_BRANCH) continue;
    const content = explore(search, withAll(switches), new Set(search.found.keys()), switches.length);
    const nest = (inner: Omit<Branch, "when">, when: Condition): Omit<Branch, "when"> => ({
      branches: [{ when, ...inner }],
    });
    branches.push(...(switches.map(([, { when }]) => when).reduceRight(nest, content).branches ?? []));
  }
  return branches;
}

/** Takes out of two or more subcommands the options that all of them have, for their parent to list. */
function moveSharedUp(commands: readonly Help[]): { shared: Option[]; commands: Help[] } {
  const texts = commands.map(({ options = [] }) => new Set(options.map((option) => JSON.stringify(option))));
  const isShared = (option: Option): boolean =>
    texts.length > 1 && !isPositional(option) && texts.every((each) => each.has(JSON.stringify(option)));
  return {
    shared: commands[0]?.options?.filter(isShared) ?? [],
    commands: commands.map((command) =>
      omitUnset({ ...command, options: command.options?.filter((option) => !isShared(option)) }),
    ),
  };
}

/** The help of the command that `answers` lead to. `fixed` holds the subcommands that were typed, whose siblings are skipped. */
function discoverPage(tracer: Tracer, answers: Answers, fixed: Answers, above: PageSearch | undefined): Help {
  const search: PageSearch = {
    tracer,
    depth: above ? above.depth + 1 : 0,
    found: new Map(above?.found),
    choices: new Map(),
  };
  const { options = [], branches = [] } = explore(search, answers, new Set(search.found.keys()), 0);
  const together = exploreTogether(search, answers);
  const choices = search.depth < MAX_DEPTH ? [...search.choices] : [];
  const { shared, commands } = moveSharedUp(
    choices.flatMap(([key, { spec, answers: leading }]) => {
      const names = fixed.has(key) ? [fixed.get(key)] : spec.trials().map(({ value }) => value);
      const entries = spec.commands?.filter(({ name }) => names.includes(name)) ?? [];
      return entries.map((entry) => ({
        ...entry,
        ...discoverPage(tracer, answering(leading, key, entry.name), fixed, search),
      }));
    }),
  );
  const exclusive = [...search.found].flatMap(([key, spec]) =>
    spec.exclusive && !above?.found.has(key) ? [spec.exclusive] : [],
  );
  const sharedFlags = new Set(shared.flatMap(({ flags = [] }) => flags));
  const sharedGroups =
    commands[0]?.exclusive?.filter((group) => group.every((flag) => sharedFlags.has(flag))) ?? [];
  return omitUnset({
    // What is declared before a command is accepted after it too.
    options: [...options, ...shared].map((option) =>
      commands.length > 0 ? { ...option, global: true } : option,
    ),
    exclusive: [...exclusive, ...sharedGroups],
    branches: [...branches, ...together],
    commands,
  });
}

/**
 * The values and commands that a command line has given. When its help is worked out, no others are tried in
 * their place.
 */
export interface FixedAnswers {
  readonly values: Answers;
  readonly commands: Answers;
}

/** The options, branches and commands of a program. */
export function discover(body: Body<unknown>, fixed: FixedAnswers): Help {
  return discoverPage(new Tracer(body), fixed.values, fixed.commands, undefined);
}
