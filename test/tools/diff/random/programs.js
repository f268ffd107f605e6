// Random programs and edits, in terms of the settings that each parser's own API has.
// The values of each setting come from the parser's table of features, in test/support/features.

import { COMMANDS } from "../../../support/features/table.js";

export const LONGS = ["tray", "dry-run", "steamBurst", "lid", "version", "glaze"];
export const SHORTS = ["a", "b", "c", "d"];

/** A seeded source of choices. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const a = Math.imul(state ^ (state >>> 15), state | 1);
    const b = a ^ (a + Math.imul(a ^ (a >>> 7), a | 61));
    return ((b ^ (b >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return { below, chance: (odds) => next() < odds, pick: (items) => items[below(items.length)] };
}

export const lineagesOf = (level, above = []) => [
  [...above, level],
  ...level.commands.flatMap((command) => lineagesOf(command, [...above, level])),
];
export const levelsOf = (spec) => lineagesOf(spec).map((lineage) => lineage.at(-1));
export const isDistinct = (names) => new Set(names).size === names.length;
export const namesOf = ({ long, short, alias }) => [long, short, alias].filter(Boolean);

function makers(parser, random) {
  const valuesOf = (table, key, level) => (typeof table[key] === "function" ? table[key](level) : table[key]);
  const settings = (table, level, odds) =>
    Object.fromEntries(
      Object.keys(table).map((key) => {
        const values = valuesOf(table, key, level);
        return [key, random.chance(key === "kind" ? 1 : odds) ? random.pick(values) : values[0]];
      }),
    );
  const id = () => `n${random.below(1e6)}`;
  const option = (level) => ({
    id: id(),
    long: random.pick(LONGS),
    short: random.chance(0.4) ? random.pick(parser.shorts ?? SHORTS) : undefined,
    ...settings(parser.option, level, 0.25),
  });
  const argument = (level) => ({ id: id(), ...settings(parser.argument, level, 0.35) });
  const command = () => ({
    id: id(),
    name: random.pick(COMMANDS),
    options: [],
    args: [],
    commands: [],
    ...settings(parser.command, undefined, 0.3),
  });
  const change = (owner, table, level) => {
    const key = random.pick(Object.keys(table));
    if (!key) return undefined;
    const value = random.pick(valuesOf(table, key, level));
    if (!owner || JSON.stringify(owner[key]) === JSON.stringify(value)) return undefined;
    const name = `${key}: ${JSON.stringify(owner[key])} to ${JSON.stringify(value)}`;
    owner[key] = value;
    return name;
  };
  return { option, argument, command, change };
}

const remove = (list, item) => item && list.splice(list.indexOf(item), 1);

/** Each changes a level in place. It returns the option or argument that it is about, or nothing if it cannot apply. */
function editsFor(parser, random) {
  const make = makers(parser, random);
  const onOption = (edit) => (level, parent) => {
    const option = random.pick(level.options);
    const done = option && edit(option, level, parent);
    return done && { about: option.id, detail: typeof done === "string" ? done : undefined };
  };
  const setOption = onOption((option, level) => make.change(option, parser.option, level));
  const detailed = (detail) => detail && { detail };
  const setCommand = (level) => detailed(make.change(level, parser.command));
  return {
    "add an option": (level) => level.options.push(make.option(level)),
    "add an argument": (level) =>
      level.args.splice(random.below(level.args.length + 1), 0, make.argument(level)),
    "add a command": (level) => level.commands.push(make.command()),
    "remove an option": onOption((option, level) => remove(level.options, option)),
    "remove an argument": (level) => remove(level.args, random.pick(level.args)),
    "remove a command": (level) => remove(level.commands, random.pick(level.commands)),
    "rename an option": onOption((option) => {
      const alias = "alias" in option && random.chance(0.6) ? option.long : option.alias;
      const recased = { "dry-run": "dryRun", steamBurst: "steam-burst" }[option.long];
      Object.assign(option, recased ? { long: recased } : { long: "fresh", alias });
      return true;
    }),
    "change a short flag": onOption((option) => {
      option.short = option.short && random.chance(0.5) ? undefined : random.pick(parser.shorts ?? SHORTS);
      return true;
    }),
    "rename a command": (level, parent) =>
      parent && Object.assign(level, { name: "fresh", alias: random.chance(0.7) ? level.name : level.alias }),
    "move an option up": onOption((option, level, parent) =>
      parent?.options.push(...remove(level.options, option)),
    ),
    "reorder the options": (level) => level.options.length > 1 && level.options.reverse(),
    ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((turn) => [`set an option (${turn})`, setOption])),
    ...Object.fromEntries([1, 2, 3].map((turn) => [`set a command (${turn})`, setCommand])),
    ...Object.fromEntries(
      [1, 2].map((turn) => [
        `set an argument (${turn})`,
        (level) => detailed(make.change(random.pick(level.args), parser.argument, level)),
      ]),
    ),
  };
}

function isValid(spec, parser) {
  return lineagesOf(spec).every((lineage) => {
    const level = lineage.at(-1);
    const { options, commands } = level;
    const names = commands.flatMap(({ name, alias }) => (alias ? [name, alias] : [name]));
    const isRelated = (option) =>
      [option.conflicts, option.needs, option.implies, option.oneOf].filter(Boolean);
    return (
      lineage.length <= 3 &&
      isDistinct(options.flatMap(namesOf)) &&
      isDistinct(names) &&
      commands.filter(({ isDefault }) => isDefault).length <= 1 &&
      options.every((option) =>
        isRelated(option).every((id) => id !== option.id && options.some((each) => each.id === id)),
      ) &&
      // One relation can follow from others, which the diff does not work out.
      options.flatMap(isRelated).length <= 1 &&
      parser.isValid(level, lineage)
    );
  });
}

/** An edit may make a flag useless, by a conflict with a required one or a twin above it. A first version has none such. */
function isSound(spec, parser) {
  return lineagesOf(spec).every((lineage) => {
    const { options } = lineage.at(-1);
    const reading = lineage.filter((level) => level === lineage.at(-1) || !level.enablePositionalOptions);
    const isInConflict = ({ id, conflicts }) => conflicts || options.some((each) => each.conflicts === id);
    return (
      isDistinct(
        reading.flatMap((level) => [
          ...level.options.flatMap(namesOf),
          ...(level.version ? ["version"] : []),
        ]),
      ) && !options.some((each) => (each.required || parser.isAlwaysGiven?.(each)) && isInConflict(each))
    );
  });
}

/** A copy with one of some edits, if that leaves a program that the parser allows. */
function tryEdit(spec, names, edits, parser, random) {
  const after = structuredClone(spec);
  const lineage = random.pick(lineagesOf(after));
  const name = random.pick(names);
  const done = edits[name](lineage.at(-1), lineage.at(-2));
  if (!done || JSON.stringify(after) === JSON.stringify(spec) || !isValid(after, parser)) return undefined;
  const [had, has] = [spec, after].map((each) =>
    levelsOf(each).flatMap(({ id, name, alias }) => [`${id} ${name}`, `${id} ${alias ?? name}`]),
  );
  const words = has.filter((each) => !had.includes(each)).map((each) => each.split(" ")[1]);
  return { after, edit: { name, words, level: lineage.at(-1).id, about: done.about, detail: done.detail } };
}

export function randomCase(parser, random) {
  const edits = editsFor(parser, random);
  const growth = [
    "add an option",
    "add an option",
    "add an option",
    "add an argument",
    "add a command",
    "set a command (1)",
  ];
  let before = { id: "root", name: "t", options: [], args: [], commands: [] };
  for (const [key, values] of Object.entries(parser.command)) before[key] = values[0];
  for (let size = 2 + random.below(9); size > 0; ) {
    const grown = tryEdit(before, growth, edits, parser, random);
    if (!grown || !isSound(grown.after, parser)) continue;
    before = grown.after;
    size--;
  }
  for (;;) {
    const edited = tryEdit(before, Object.keys(edits), edits, parser, random);
    if (edited) return { before, ...edited };
  }
}

/** A function of the program's own, which refuses one word. Its source differs with the word, as an author's would. */
export const refusing = (word, error = "new Error()") =>
  new Function("value", `if ([value].flat().includes("${word}")) throw ${error}; return value;`);

export const inOrder = (args) =>
  args.every(
    ({ required, many }, index) =>
      index === args.length - 1 || (!many && (required || !args[index + 1].required)),
  );
