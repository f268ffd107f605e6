import {
  argument,
  command,
  existingDirectory,
  existingFile,
  existingPath,
  flag,
  int,
  listOf,
  number,
  oneOf,
  option,
  program,
  string,
  validPath,
} from "helpwright/parser";
import { CHOICES, COMMANDS, otherOption, TEXT, toggle } from "../../../support/features/table.js";
import { inOrder, isDistinct, namesOf } from "./programs.js";

const TYPES = {
  string,
  int,
  number,
  file: existingFile,
  directory: existingDirectory,
  existingPath,
  validPath,
  list: listOf(string),
};
const isSwitch = ({ kind }) => kind === "flag" || kind === "count";
const flagsOf = ({ long, short, alias }) =>
  [short && `-${short}`, `--${long}`, alias && `--${alias}`].filter(Boolean);

function valued({ kind, choices, many, default: fallback, required }) {
  const value = choices ? oneOf(choices) : TYPES[kind];
  return { value, many, required, default: many && fallback !== undefined ? [fallback] : fallback };
}

function* fill(level, values) {
  const declare = (each) => {
    const common = { hidden: each.hidden, description: each.text, env: each.env && `${each.env}_${each.id}` };
    return isSwitch(each)
      ? flag(flagsOf(each), {
          ...common,
          default: each.default,
          count: each.kind === "count",
          negatable: each.negatable || undefined,
        })
      : option(flagsOf(each), { ...common, ...valued(each), preset: each.preset, once: each.once });
  };
  // An option that needs another is declared only when that one is given.
  for (const each of level.options.filter(({ needs }) => !needs)) values[each.id] = yield* declare(each);
  for (const each of level.options.filter(({ needs }) => values[needs]))
    values[each.id] = yield* declare(each);
  for (const each of level.args)
    values[each.id] = yield* argument(each.id, { ...valued(each), trailing: each.trailing });
  if (level.commands.length === 0) return { command: level.id, values, rest: [] };
  const name = yield* command(
    level.commands.map(({ name, alias, hidden, text }) => ({
      name,
      aliases: alias ? [alias] : [],
      hidden,
      summary: text,
    })),
    { default: level.commands.find(({ isDefault }) => isDefault)?.name },
  );
  return yield* fill(
    level.commands.find((each) => each.name === name),
    values,
  );
}

function fits({ kind, default: fallback, choices, required }) {
  const type = { flag: "boolean", int: "number", number: "number", string: "string" }[kind];
  return (
    (fallback === undefined ||
      (!required && typeof fallback === type && (choices?.includes(fallback) ?? true))) &&
    (!choices || kind === "string")
  );
}

export const ours = {
  option: {
    kind: ["flag", "flag", "count", "string", "string", ...Object.keys(TYPES)],
    alias: [undefined, "old-name", "other"],
    required: toggle,
    default: [undefined, "red", "blue", 3, true],
    preset: [undefined, "red", "blue"],
    choices: CHOICES,
    many: toggle,
    once: toggle,
    negatable: toggle,
    env: [undefined, "KILN", "OVEN"],
    needs: otherOption,
    hidden: toggle,
    text: TEXT,
  },
  argument: {
    kind: ["string", "int", "number", "file"],
    required: toggle,
    many: toggle,
    trailing: toggle,
    choices: CHOICES,
    default: [undefined, "red"],
  },
  command: { alias: [undefined, ...COMMANDS], isDefault: toggle, hidden: toggle, text: TEXT },
  isValid(level, lineage) {
    const { options, args, commands } = level;
    const isPlainFlag = (id) =>
      options.some((each) => each.id === id && each.kind === "flag" && !each.default);
    return (
      (lineage.length > 1 || !(level.alias || level.isDefault || level.hidden)) &&
      isDistinct(lineage.flatMap((each) => each.options.flatMap(namesOf))) &&
      // The search for help takes a choice of commands that is the same as one above it for a loop.
      isDistinct(lineage.slice(1).map(({ name }) => name)) &&
      (commands.length === 0 || args.length === 0) &&
      // No file here has the name of a command.
      !(level.isDefault && args[0]?.kind === "file") &&
      inOrder(args) &&
      args.every(
        (each, index) => fits(each) && (!each.trailing || (each.many && index === args.length - 1)),
      ) &&
      options.every(
        (each) =>
          fits(each) &&
          (isSwitch(each) ? !(each.required || each.many || each.once) : !each.negatable) &&
          (!each.preset || (each.kind === "string" && (each.choices?.includes(each.preset) ?? true))) &&
          !(each.many && each.once) &&
          (!each.needs || isPlainFlag(each.needs)),
      )
    );
  },
  takesFlagsEarly: true,
  isSwitch,
  collects: ({ kind, many }) => many || kind === "count",
  spellings: (each) => [...flagsOf(each), ...(isSwitch(each) ? [`--no-${each.long}`] : [])],
  variableOf: ({ env, id }) => env && `${env}_${id}`,
  load(spec) {
    const define = (settings) => program({ name: "t", ...settings }, () => fill(spec, {}));
    // With a help of its own, a refusal does not search for one.
    const app = define({ help: {} });
    return { help: define().help({ builtIn: true }), run: (words, env) => app.parse(words, { env }).value };
  },
};
