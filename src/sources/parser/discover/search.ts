import type { Branch, Condition, Help, Option } from "../../../core/index.ts";
import { isPositional, MAX_DEPTH, omitUnset } from "../../../core/internal.ts";
import { type Body, keyOf, type Spec, type Trial } from "../declare/spec.ts";
import { type Answers, type Trace, Tracer } from "./trace.ts";

const DEEPEST_BRANCH = 32;

type Keys = ReadonlySet<string>;

/** The search for one command's page. */
interface Level {
  readonly tracer: Tracer;
  readonly depth: number;
  /** Every declaration placed on this page or above. */
  readonly found: Map<string, Spec>;
  /** The choices of subcommand that were reached, and the answers that lead to each. */
  readonly choices: Map<string, { readonly spec: Spec; readonly answers: Answers }>;
}

const answering = (answers: Answers, key: string, value: unknown): Answers =>
  new Map(answers).set(key, value);

/** A run that never gets to this page's command says nothing about the page. */
function visit(level: Level, answers: Answers): Trace | undefined {
  const trace = level.tracer.run(answers);
  if (trace.depth < level.depth) return undefined;
  const { command: spec } = trace;
  if (spec && !level.choices.has(keyOf(spec))) level.choices.set(keyOf(spec), { spec, answers });
  return trace;
}

function toRows(specs: readonly (readonly [string, Spec])[], level: Level): Option[] {
  for (const [key, spec] of specs) level.found.set(key, spec);
  const ranked = specs.toSorted(([, a], [, b]) => (a.rank ?? 0) - (b.rank ?? 0));
  return ranked.flatMap(([key, { options }]) =>
    options.map((option) =>
      omitUnset(
        isPositional(option) && level.tracer.repeated.has(key) ? { ...option, repeatable: true } : option,
      ),
    ),
  );
}

/** Branches that differ only in the value become one: "is one of a, b". */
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

/**
 * Varies one answer at a time, and goes further only where that changes what is declared, so
 * independent flags cost one run each. Inside a branch, only the branch's own answers are varied.
 */
function explore(level: Level, answers: Answers, listed: Keys, nesting: number): Omit<Branch, "when"> {
  const base = visit(level, answers);
  const own = new Map([...(base?.specs ?? [])].filter(([key]) => !listed.has(key)));
  const isNew = (key: string): boolean => !listed.has(key) && !base?.specs.has(key);
  const branches: Branch[] = [];
  for (const [key, spec] of base?.specs ?? []) {
    if (nesting >= DEEPEST_BRANCH || !level.tracer.canVary) break;
    if (answers.has(key) || !(own.has(key) || (listed.has(key) && nesting === 0))) continue;
    const variants = spec.trials().flatMap((trial, index) => {
      const trace = index === 0 ? base : visit(level, answering(answers, key, trial.value));
      return trace ? [{ trial, trace }] : [];
    });
    const dependent = new Set(
      [...own.keys()].filter((each) =>
        variants.some(({ trace }) => !trace.isBroken && !trace.specs.has(each)),
      ),
    );
    if (dependent.size === 0 && !variants.some(({ trace }) => [...trace.specs.keys()].some(isNew))) continue;
    // What every answer leads to is listed once, outside the branches.
    const outside = new Set(
      [...listed, ...(base?.specs.keys() ?? [])].filter((each) => !dependent.has(each)),
    );
    for (const each of dependent) own.delete(each);
    const found = variants.map(({ trial }) => ({
      when: trial.when,
      ...explore(level, answering(answers, key, trial.value), outside, nesting + 1),
    }));
    branches.push(...mergeAlike(found.filter((branch) => branch.options || branch.branches)));
  }
  return omitUnset({ options: toRows([...own], level), branches });
}

/** Finds what needs several flags at once: turns them all on, then off again one by one. */
function exploreTogether(level: Level, answers: Answers): Branch[] {
  const all = [...(visit(level, answers)?.specs ?? [])].flatMap(([key, spec]): [string, Trial][] => {
    const [, trial] = spec.trials();
    return trial && !answers.has(key) ? [[key, trial]] : [];
  });
  const withAll = (some: typeof all): Answers =>
    new Map([...answers, ...some.map(([key, { value }]) => [key, value] as const)]);
  const declared = (some: typeof all): string[] =>
    level.tracer.canVary ? [...(visit(level, withAll(some))?.specs.keys() ?? [])] : [];
  const branches: Branch[] = [];
  for (const wanted of declared(all)) {
    if (level.found.has(wanted)) continue;
    let switches = all;
    for (const each of all) {
      const without = switches.filter((other) => other !== each);
      if (declared(without).includes(wanted)) switches = without;
    }
    if (switches.length > DEEPEST_BRANCH) continue;
    const content = explore(level, withAll(switches), new Set(level.found.keys()), switches.length);
    const nest = (inner: Omit<Branch, "when">, when: Condition): Omit<Branch, "when"> => ({
      branches: [{ when, ...inner }],
    });
    branches.push(...(switches.map(([, { when }]) => when).reduceRight(nest, content).branches ?? []));
  }
  return branches;
}

/** Options that every subcommand has move up to their parent. */
function hoistShared(commands: readonly Help[]): { shared: Option[]; commands: Help[] } {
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

function discoverPage(tracer: Tracer, answers: Answers, locks: Answers, above: Level | undefined): Help {
  const level: Level = {
    tracer,
    depth: above ? above.depth + 1 : 0,
    found: new Map(above?.found),
    choices: new Map(),
  };
  const { options = [], branches = [] } = explore(level, answers, new Set(level.found.keys()), 0);
  const together = exploreTogether(level, answers);
  const choices = level.depth < MAX_DEPTH ? [...level.choices] : [];
  const { shared, commands } = hoistShared(
    choices.flatMap(([key, { spec, answers: leading }]) => {
      const names = locks.has(key) ? [locks.get(key)] : spec.trials().map(({ value }) => value);
      const entries = spec.commands?.filter(({ name }) => names.includes(name)) ?? [];
      return entries.map((entry) => ({
        ...entry,
        ...discoverPage(tracer, answering(leading, key, entry.name), locks, level),
      }));
    }),
  );
  const exclusive = [...level.found].flatMap(([key, spec]) =>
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

/** The options, branches and commands of a program. `locks` are answers that are already settled. */
export function discover(
  body: Body<unknown>,
  locks: { readonly values: Answers; readonly commands: Answers },
): Help {
  return discoverPage(new Tracer(body), locks.values, locks.commands, undefined);
}
