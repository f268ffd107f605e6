// Command lines for a random program, typed from its definition and never from its help.
import { COMMANDS } from "../../../support/features/table.js";
import { lineagesOf } from "./programs.js";

const WORDS = [
  "red",
  "blue",
  "green",
  "pink",
  "3",
  "7",
  "20",
  "1",
  "a,b",
  "-5",
  "package.json",
  "test",
  "https://kiln.example/",
];

function valueFor(owner, random) {
  if (owner.min !== undefined && owner.min === owner.max && random.chance(0.5)) return String(owner.min);
  if (owner.choices && random.chance(0.85)) return random.pick(owner.choices);
  if (/int/i.test(owner.kind) && random.chance(0.9)) return random.pick(["1", "3", "7", "20"]);
  if (/number|float/i.test(owner.kind) && random.chance(0.9)) return random.pick(["1", "3", "1.5", "20"]);
  const [directory, file] = ["test/tools/diff/random/a,b", "test/tools/diff/random/a,b/c,d"];
  const fitting = { file, directory, existingPath: file, url: "https://kiln.example/" }[owner.kind];
  return fitting && random.chance(0.7) ? fitting : random.pick(WORDS);
}

function typeOption(option, parser, lineage, line, random) {
  const flag = random.pick(parser.spellings(option, lineage));
  if (parser.isSwitch(option) || flag.startsWith("--no-")) return [flag];
  if (random.chance(0.12)) {
    line.bare.push(option);
    return random.chance(0.2) ? [flag, "--"] : [flag];
  }
  if (parser.takesFlagAsValue?.(option, lineage) && !option.choices && random.chance(0.3))
    return [flag, "--zzz", ...(option.nargs === 2 ? [valueFor(option, random)] : [])];
  const value =
    parser.takesDashed && !option.choices && random.chance(0.15) ? "-1." : valueFor(option, random);
  if (option.nargs === 2 || (parser.collects(option) && random.chance(0.3)))
    return [flag, value, valueFor(option, random)];
  // In `-ah`, the `h` is a value or the help flag.
  if (parser.joinsShortValues && !flag.startsWith("--") && random.chance(0.3))
    return [flag + (random.chance(0.7) ? value : "h")];
  return flag.startsWith("--") && random.chance(0.3) ? [`${flag}=${value}`] : [flag, value];
}

/** Puts a unit among others, at `from` or later. */
const insert = (units, unit, from, random) =>
  units.splice(from + random.below(units.length - from + 1), 0, unit);

export function randomLine(spec, edit, parser, random) {
  const all = lineagesOf(spec);
  const edited = all.filter((lineage) =>
    [...lineage, ...(edit.words.length > 0 ? lineage.at(-1).commands : [])].some(
      ({ id }) => id === edit.level,
    ),
  );
  const lineage = random.pick(random.chance(0.85) ? edited : all);
  const line = { env: {}, bare: [], repeated: [], options: [], setByVariable: [] };
  const names = lineage.slice(1).map(({ name, alias, isDefault }) => {
    if (isDefault && random.chance(0.4)) return [];
    return [alias && random.chance(0.4) ? alias : name];
  });
  const units = [...names];
  const { args } = lineage.at(-1);
  const count = random.chance(0.5)
    ? args.filter(({ required }) => required).length
    : random.below(args.length + 3);
  for (let index = 0; index < count; index++) {
    const isName = index === 0 && random.chance(0.3);
    if (random.chance(args[index]?.trailing ? 0.8 : 0.05)) units.push(["--"]);
    units.push([
      isName
        ? random.pick(edit.words.length > 0 && random.chance(0.7) ? edit.words : [...COMMANDS, "help"])
        : valueFor(args[index] ?? args.at(-1) ?? {}, random),
    ]);
  }
  const odds = random.pick([0.1, 0.3, 0.6]);
  for (const [depth, level] of lineage.entries()) {
    for (const option of level.options) {
      if (!random.chance(option.required ? 0.9 : option.id === edit.about ? 0.6 : odds)) continue;
      const variable = parser.variableOf(option, lineage);
      if (variable && random.chance(0.3)) {
        line.env[variable] = parser.isSwitch(option) ? "true" : valueFor(option, random);
        line.setByVariable.push(option);
        continue;
      }
      line.options.push(option);
      const times = random.chance(0.15) ? 2 : 1;
      if (times > 1) line.repeated.push(option);
      const from = parser.takesFlagsEarly ? 0 : units.indexOf(names[depth - 1]) + 1;
      for (let turn = 0; turn < times; turn++)
        insert(units, typeOption(option, parser, lineage, line, random), from, random);
    }
  }
  if (random.chance(0.1)) {
    line.hasUnknownFlag = true;
    insert(units, [random.pick(["--zzz", "--zzz=1"])], units.indexOf(names.at(-1)) + 1, random);
  }
  const isShortSwitch = (unit) =>
    unit.length === 1 && line.options.some((each) => parser.isSwitch(each) && `-${each.short}` === unit[0]);
  line.words = units.flatMap((unit, index) => {
    const next = units[index + 1];
    if (!isShortSwitch(unit) || !/^-\w$/.test(next?.[0]) || random.chance(0.4)) return unit;
    next[0] = unit[0] + next[0].slice(1);
    return [];
  });
  return line;
}
