import { parseArgs as parse } from "node:util";
import { fromParseArgs } from "helpwright/parse-args";
import { parseArgs as features } from "../../../support/features/parse-args.js";
import { variedSettings } from "../../../support/features/table.js";

const isSwitch = ({ kind }) => kind === "boolean";

function configOf({ options, strict, allowPositionals, allowNegative }) {
  const described = options.map(({ long, kind, short, multiple, default: fallback }) => [
    long,
    {
      type: kind,
      multiple,
      ...(short && { short }),
      ...(fallback !== undefined && { default: multiple ? [fallback] : fallback }),
    },
  ]);
  return { options: Object.fromEntries(described), strict, allowPositionals, allowNegative };
}

export const parseArgs = {
  ...variedSettings(features),
  isValid: ({ options, args, commands }) =>
    args.length + commands.length === 0 &&
    options.every((each) => each.default === undefined || isSwitch(each) === (each.default === true)),
  isSwitch,
  collects: ({ multiple }) => multiple,
  takesDashed: true,
  spellings: (each, [{ allowNegative }]) => [
    `--${each.long}`,
    ...(allowNegative && isSwitch(each) ? [`--no-${each.long}`] : []),
    ...(each.short ? [`-${each.short}`] : []),
  ],
  variableOf: () => undefined,
  load: (spec) => ({
    help: fromParseArgs(configOf(spec)),
    run(args) {
      try {
        const { values, positionals } = parse({ ...configOf(spec), args });
        const byId = spec.options.map(({ id, long }) => [id, values[long]]);
        const unknown = Object.keys(values).filter((name) => !spec.options.some(({ long }) => long === name));
        return { command: spec.id, values: Object.fromEntries(byId), rest: [...positionals, ...unknown] };
      } catch (error) {
        if (!error.code?.startsWith("ERR_PARSE_ARGS")) throw error;
        return undefined;
      }
    },
  }),
};
