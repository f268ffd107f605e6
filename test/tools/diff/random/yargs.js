import { fromYargs } from "helpwright/yargs";
import createYargs from "yargs";
import { Parser } from "yargs/helpers";
import { variedSettings } from "../../../support/features/table.js";
import { yargs as features } from "../../../support/features/yargs.js";
import { inOrder, isDistinct, namesOf, refusing } from "./programs.js";

const isSwitch = ({ kind, nargs }) => kind === "boolean" || kind === "count" || nargs === 0;
const isBare = (each) =>
  each.kind === "untyped" &&
  ["default", "choices", "required", "array", "nargs", "requiresArg"].every((key) => !each[key]);
const typeOf = (kind) => (kind === "untyped" ? {} : { type: kind });
const given = (settings) =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
const notation = (name, { args }) =>
  [
    name,
    ...args.map(({ id, required, many }) =>
      required ? `<${id}${many ? ".." : ""}>` : `[${id}${many ? ".." : ""}]`,
    ),
  ].join(" ");

function describeArguments(parser, { args }) {
  for (const { id, kind, choices, default: fallback } of args)
    parser.positional(id, given({ ...typeOf(kind), choices, default: fallback }));
}

function fill(parser, lineage, ran) {
  const level = lineage.at(-1);
  const longOf = (id) => level.options.find((each) => each.id === id)?.long;
  for (const each of level.options) {
    parser.option(
      each.long,
      given({
        ...typeOf(each.kind),
        alias: namesOf(each).slice(1),
        array: each.array,
        nargs: each.nargs,
        requiresArg: each.requiresArg,
        demandOption: each.required,
        default: each.default,
        choices: each.choices,
        conflicts: longOf(each.conflicts),
        implies: longOf(each.needs),
        global: each.global,
        coerce: each.refuses && refusing(each.refuses),
        hidden: each.hidden,
        describe: each.text,
      }),
    );
  }
  if (level.strict) parser[level.strict]();
  if (level.demandCommand) parser.demandCommand(...level.demandCommand);
  if (level.refuses) parser.check((argv) => !Object.values(argv).flat().includes(level.refuses));
  for (const each of level.commands) {
    const build = (inner) => {
      describeArguments(inner, each);
      return fill(inner, [...lineage, each], ran);
    };
    const names = [notation(each.name, each), each.alias, each.isDefault && "$0"].filter(Boolean);
    parser.command(names, !each.hidden && each.text, build, (argv) => ran([...lineage, each], argv));
  }
  return parser;
}

function define(spec, ran) {
  const parser = createYargs([]).scriptName("t").locale("en").version(false).exitProcess(false).fail(false);
  if (spec.configuration) parser.parserConfiguration(spec.configuration);
  if (spec.env) parser.env(spec.env);
  if (spec.args.length > 0)
    parser.command(
      notation("$0", spec),
      spec.text,
      (inner) => describeArguments(inner, spec),
      (argv) => ran([spec], argv),
    );
  // yargs would draw the help on every run, which takes most of the time.
  parser.getInternalMethods().getUsageInstance().cacheHelpMessage = () => {};
  return fill(parser, [spec], ran);
}

function outcomeOf(lineage, argv) {
  const level = lineage.at(-1);
  const options = lineage.flatMap((each) => each.options.filter(({ global }) => global || each === level));
  const values = [
    ...options.map(({ id, long }) => [id, argv[long]]),
    ...level.args.map(({ id }) => [id, argv[id]]),
  ];
  const names = lineage.flatMap(({ name, alias }) => [name, alias]);
  const typed = argv._.slice(0, lineage.length - 1).filter((word) => names.includes(word));
  return { command: level.id, values: Object.fromEntries(values), rest: argv._.slice(typed.length) };
}

export const yargs = {
  ...variedSettings(features),
  isValid(level, lineage) {
    const { options, args, commands } = level;
    const hasDefault = commands.some(({ isDefault }) => isDefault);
    const DEFAULTS = {
      boolean: ["boolean"],
      string: ["string"],
      number: ["number"],
      untyped: ["string", "number"],
      count: [],
    };
    const fits = (each) =>
      (each.default === undefined ||
        (DEFAULTS[each.kind].includes(typeof each.default) &&
          (each.choices?.includes(each.default) ?? true))) &&
      (!each.choices || ["string", "untyped"].includes(each.kind));
    return (
      (lineage.length > 1
        ? !(level.env || level.configuration)
        : !(level.alias || level.isDefault || level.hidden)) &&
      // A builder that declares an inherited name again only adds to that option.
      isDistinct(lineage.flatMap((each) => each.options.flatMap(namesOf)).map(Parser.camelCase)) &&
      !(args.length > 0 && (hasDefault || level.demandCommand)) &&
      !(level.isDefault && (commands.length > 0 || level.name === lineage.at(-2).name)) &&
      !(level.demandCommand && commands.length === 0 && lineage.length > 1) &&
      inOrder(args) &&
      args.every((each) => fits(each) && !(each.default && (each.required || each.many))) &&
      options.every(
        (each) =>
          fits(each) &&
          each.long !== "version" &&
          (each.global || !options.some(({ needs, conflicts }) => [needs, conflicts].includes(each.id))) &&
          // A default command does not get its parent's local options.
          (each.global ||
            !(hasDefault || level.demandCommand || (args.length > 0 && lineage.length === 1))) &&
          !(isSwitch(each) && (each.array || each.nargs || each.requiresArg)) &&
          !(each.nargs && each.requiresArg),
      )
    );
  },
  fillsInValues: true,
  takesFlagAsValue: ({ nargs, requiresArg }, [{ configuration }]) =>
    (nargs || requiresArg) && configuration?.["nargs-eats-options"],
  isAlwaysGiven: (each) => each.kind === "count" || each.default !== undefined,
  isSwitch,
  collects: ({ kind, array }) => array || kind === "count",
  spellings(each, [{ configuration }]) {
    const long = [each.long, each.alias].filter(Boolean);
    const cased =
      configuration?.["camel-case-expansion"] === false
        ? []
        : long.flatMap((name) => [Parser.camelCase(name), Parser.decamelize(name)]);
    const negated =
      (isSwitch(each) || isBare(each)) &&
      configuration?.["boolean-negation"] !== false &&
      !configuration?.["negation-prefix"]
        ? long.map((name) => `no-${name}`)
        : [];
    return [
      ...[...new Set([...long, ...cased, ...negated])].map((name) => `--${name}`),
      ...(each.short ? [`-${each.short}`] : []),
    ];
  },
  variableOf: ({ long }, [{ env }]) =>
    env && `${env}_${Parser.decamelize(Parser.camelCase(long), "_").toUpperCase()}`,
  load: async (spec) => ({
    help: await fromYargs(define(spec)),
    run(words) {
      let outcome;
      try {
        const parser = define(spec, (lineage, argv) => {
          outcome = outcomeOf(lineage, argv);
        });
        const argv = parser.help(false).parseSync(words);
        return outcome ?? outcomeOf([spec], argv);
      } catch {
        return undefined;
      }
    },
  }),
};
