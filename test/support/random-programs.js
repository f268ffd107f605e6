// Random programs, and each real parser's way to define and to run one.
import fc from "fast-check";

const KINDS = ["switch", "value", "optional", "list"];

const option = fc.record({
  kind: fc.constantFrom(...KINDS),
  required: fc.constantFrom(false, false, true),
  spelling: fc.constantFrom("long", "both", "short"),
  hidden: fc.constantFrom(false, false, false, true),
  group: fc.constantFrom(undefined, undefined, "Output", "Input"),
});

const level = fc.record({
  options: fc.array(option, { maxLength: 3 }),
  required: fc.nat(2),
  last: fc.constantFrom(undefined, "optional", "list", "required list", "trailing"),
  exclusive: fc.constantFrom(undefined, "optional", "required"),
});

/** Names carry their command's, so that a value can be traced to its place. */
function named({ options, required, last, exclusive }, name, letters) {
  const args = Array.from({ length: required }, (_, index) => ({
    key: `${name}arg${index}`,
    kind: "required",
  }));
  return {
    name,
    options: options.map((each, index) => ({
      ...each,
      required: each.required && each.kind !== "switch" && each.kind !== "optional" && !each.hidden,
      key: each.spelling === "short" ? letters[index] : `${name}opt${index}`,
      short: each.spelling === "long" ? undefined : letters[index],
      description: `About ${name}opt${index}`,
    })),
    args: last ? [...args, { key: `${name}last`, kind: last }] : args,
    exclusive: exclusive && { kind: exclusive, keys: [`${name}left`, `${name}right`] },
  };
}

const PLAIN = { name: "plain", options: [], args: [] };

/** `mode` says what happens with no command: an error, the program's own action, or the command `plain`. */
export const programs = fc
  .record({
    top: level,
    sub: level,
    mode: fc.constantFrom("none", "required", "optional", "default"),
    hidesSub: fc.constantFrom(false, false, false, true),
  })
  .map(({ top, sub, mode, hidesSub }) => {
    const root = named(top, "t", "abc");
    const hasOwnArguments = mode === "none" || mode === "optional";
    const commands = mode === "none" ? [] : [{ ...named(sub, "sub", "def"), hidden: hidesSub }, PLAIN];
    return { ...root, args: hasOwnArguments ? root.args : [], mode, commands };
  });

const flagsOf = ({ key, short }) =>
  [...new Set([short && `-${short}`, key.length > 1 && `--${key}`])].filter(Boolean);

/** `ran` is given the command's name and its values by key. */
export function defineCommander({ Command, Option }, spec, ran = () => {}) {
  const fill = (command, { name, options, args, exclusive }, hasAction) => {
    command
      .description(`About ${name}`)
      .exitOverride()
      .configureOutput({ writeErr() {}, writeOut() {} });
    for (const each of options) {
      const value = { switch: "", value: " <v>", optional: " [v]", list: " <v...>" }[each.kind];
      const made = new Option(flagsOf(each).join(", ") + value, each.description).makeOptionMandatory(
        each.required,
      );
      if (each.group) made.helpGroup?.(`${each.group}:`);
      command.addOption(each.hidden ? made.hideHelp() : made);
    }
    for (const key of exclusive?.keys ?? []) {
      const made = new Option(`--${key}`, `About ${key}`);
      made.conflicts?.(exclusive.keys.filter((other) => other !== key));
      command.addOption(made);
    }
    for (const { key, kind } of args) {
      const notation = {
        required: `<${key}>`,
        optional: `[${key}]`,
        list: `[${key}...]`,
        "required list": `<${key}...>`,
        trailing: `[-- ${key}...]`,
      }[kind];
      if (command.argument) command.argument(notation);
      else command.arguments(notation.replace("-- ", ""));
    }
    if (!hasAction) return command;
    return command.action((...values) =>
      ran(name, {
        ...command.optsWithGlobals(),
        ...Object.fromEntries(args.map(({ key }, index) => [key, values[index]])),
      }),
    );
  };
  const program = fill(new Command("t"), spec, spec.mode === "none" || spec.mode === "optional");
  for (const each of spec.commands)
    fill(
      program.command(each.name, {
        isDefault: spec.mode === "default" && each.name === PLAIN.name,
        hidden: each.hidden,
      }),
      each,
      true,
    );
  return program;
}

export function defineYargs(yargs, spec, ran = () => {}) {
  const notation = (name, args) =>
    [
      name,
      ...args.map(
        ({ key, kind }) =>
          ({ required: `<${key}>`, optional: `[${key}]`, "required list": `<${key}..>` })[kind] ??
          `[${key}..]`,
      ),
    ].join(" ");
  const fill = (parser, { options, exclusive }) => {
    for (const { key, short, kind, required, hidden, group, description } of options) {
      // An option with no type is yargs' nearest thing to an optional value.
      const type = {
        switch: { type: "boolean" },
        value: { type: "string" },
        optional: {},
        list: { type: "string", array: true },
      }[kind];
      parser.option(key, {
        ...type,
        description,
        hidden,
        demandOption: required,
        ...(short !== key && short && { alias: short }),
        ...(group && { group: `${group}:` }),
      });
    }
    for (const key of exclusive?.keys ?? [])
      parser.option(key, { type: "boolean", description: `About ${key}` });
    return exclusive ? parser.conflicts(...exclusive.keys) : parser;
  };
  const parser = yargs([]).scriptName("t").locale("en").version(false).wrap(null).strict().exitProcess(false);
  // With an action of its own, the program's required options are that action's alone.
  const isOwn = ({ required }) => required && spec.mode === "optional";
  fill(parser, { ...spec, options: spec.options.filter((each) => !isOwn(each)) });
  if (spec.mode === "required") parser.demandCommand();
  if (spec.mode === "none" || spec.mode === "optional") {
    parser.command(
      notation("$0", spec.args),
      "About t",
      (own) => fill(own, { options: spec.options.filter(isOwn) }),
      (values) => ran("t", values),
    );
  }
  for (const each of spec.commands) {
    const names = [
      notation(each.name, each.args),
      ...(spec.mode === "default" && each.name === PLAIN.name ? ["$0"] : []),
    ];
    parser.command(
      names,
      !each.hidden && `About ${each.name}`,
      (own) => fill(own, each),
      (values) => ran(each.name, values),
    );
  }
  return parser;
}

export function defineOurs({ program, flag, option, argument, command, pick }, spec) {
  function* fill({ options, args, exclusive }) {
    const values = {};
    for (const each of options) {
      const { key, kind, required, hidden, description } = each;
      const settings = {
        required,
        hidden,
        description,
        many: kind === "list",
        ...(kind === "optional" && { preset: true }),
      };
      values[key] = yield* kind === "switch"
        ? flag(flagsOf(each), { hidden, description })
        : option(flagsOf(each), settings);
    }
    if (exclusive) {
      const picked = yield* pick(
        exclusive.keys.map((key) => ({ flags: [`--${key}`], value: key })),
        { required: exclusive.kind === "required" },
      );
      if (picked) values[picked] = true;
    }
    for (const { key, kind } of args) {
      values[key] = yield* argument(key, {
        required: kind.startsWith("required"),
        many: kind.endsWith("list"),
        trailing: kind === "trailing",
      });
    }
    return values;
  }
  return program({ name: "t" }, function* () {
    const values = yield* fill(spec.mode === "none" ? spec : { ...spec, args: [] });
    if (spec.mode === "none") return ["t", values];
    const name = yield* command(
      spec.commands.map(({ name, hidden }) => ({ name, hidden })),
      spec.mode === "required" ? {} : { default: "plain" },
    );
    return [name, { ...values, ...(yield* fill(spec.commands.find((each) => each.name === name))) }];
  });
}
