// Random programs, and lines for them that are built word by word, so that what may follow is known.
import fc from "fast-check";

// No word ends in a backtick: after one, even escaped, bash asks no script.
const WORDS = [
  ...["add", "Add", "db:up", "db:up:all", "a.b", "x=y", "two words", "it's", 'say"', "''", "$(touch ran)"],
  ...["(touch ran)", "`touch ran`.", "$HOME", "a;b", "a|b", "a&b", "back\\slash", "*", "[ab]", "{a,b}", "#1"],
  ...["~x", "a!b", "%s", "me@home", "é", "名前", "a>ran"],
];
const LONG = ["all", "all-in", "dry.run", "a:b", "größe", "out", "it's", "$(>ran)", "Out"];
const TEXTS = [
  ...WORDS,
  "(default)",
  "\n",
  "\t",
  "\\",
  ":",
  "\x1b[31m",
  "'; touch ran; '",
  '"; touch ran; "',
];

const description = fc.array(fc.constantFrom(...TEXTS), { maxLength: 4 }).map((parts) => parts.join(" "));
const words = (maxLength) => fc.uniqueArray(fc.constantFrom(...WORDS), { minLength: 1, maxLength });
const sometimes = fc.nat(3).map((roll) => roll === 0);

const option = fc.record({
  long: fc.constantFrom(...LONG),
  hasShort: fc.boolean(),
  description,
  choices: fc.option(words(3), { nil: undefined, freq: 2 }),
  global: fc.boolean(),
  hidden: sometimes,
  repeatable: sometimes,
  negatable: sometimes,
});

function toOption({ long, hasShort, choices, negatable, ...rest }) {
  const short = hasShort ? [`-${"abcdefghi"[LONG.indexOf(long)]}`] : [];
  return {
    ...rest,
    flags: [...short, `--${long}`],
    ...(choices ? { metavar: "V", choices } : { negatable }),
  };
}

const command = (depth) =>
  fc
    .record({
      summary: description,
      options: fc.uniqueArray(option, { selector: ({ long }) => long, minLength: 1, maxLength: 4 }),
      excludes: fc.boolean(),
      argument: words(3),
      names: words(6),
      commands:
        depth > 0 ? fc.array(command(depth - 1), { minLength: depth - 1, maxLength: 3 }) : fc.constant([]),
      hidden: sometimes,
    })
    .map(({ options, excludes, argument, names, commands, ...rest }) => {
      const named = commands.slice(0, names.length).map((each, index) => ({
        ...each,
        name: names[index],
        aliases: names.slice(index + 3, index + 4),
      }));
      const own = options.map(toOption);
      return {
        ...rest,
        commands: named,
        options: named.length > 0 ? own : [...own, { metavar: "ARG", repeatable: true, choices: argument }],
        exclusive: excludes && own.length > 1 ? [own.slice(0, 2).map(({ flags }) => flags.at(-1))] : [],
      };
    });

export const programs = command(2).map((help) => ({ ...help, name: "tool", hidden: false }));
export const rolls = fc.array(fc.nat(9999), { minLength: 30, maxLength: 30 });

/** The words typed so far, the start of the next, and all that the model allows it to become. */
export function randomLine(root, numbers) {
  const left = [...numbers];
  const pick = (items) => items[left.pop() % items.length];
  const typed = [];
  const given = new Set();
  const rivals = [];
  let [help, options, isEnded] = [root, [], false];
  const enter = (command) => {
    const own = command.options.filter(({ flags }) => flags);
    const isShadowed = (flag) => own.some(({ flags }) => flags.includes(flag));
    const inherited = options
      .filter(({ global }) => global)
      .map((each) => ({ ...each, flags: each.flags.filter((flag) => !isShadowed(flag)) }));
    help = command;
    options = [...own.map((each) => ({ ...each, self: each })), ...inherited].filter(
      ({ flags }) => flags.length,
    );
    for (const group of command.exclusive)
      rivals.push(own.filter(({ flags }) => group.includes(flags.at(-1))));
  };
  const spellings = ({ flags, negatable }) =>
    flags.flatMap((flag) => (negatable && flag.startsWith("--") ? [flag, `--no-${flag.slice(2)}`] : [flag]));
  const argument = () => help.options.find(({ flags }) => !flags);
  enter(root);

  for (let steps = pick([0, 1, 2, 3, 4, 5]); steps > 0 && !isEnded; steps--) {
    const move = pick(["flag", "flag", "word", "word", "word", "end"]);
    if (move === "flag") {
      const chosen = pick(options);
      const flag = pick(spellings(chosen));
      // Any value will do, and one that names a command is the hardest.
      const value = chosen.choices && pick([...chosen.choices, ...help.commands.map(({ name }) => name)]);
      const joint = flag.startsWith("--") ? "=" : "";
      typed.push(...(value ? pick([[flag, value], [flag + joint + value]]) : [flag]));
      given.add(chosen.self);
    } else if (!argument()) {
      const chosen = pick(help.commands);
      typed.push(pick([chosen.name, ...chosen.aliases]));
      enter(chosen);
    } else {
      isEnded = move === "end";
      typed.push(isEnded ? "--" : pick(argument().choices));
    }
  }

  const valued = options.filter(({ choices }) => choices);
  const next = pick(["word", "flag", "flag", ...(valued.length > 0 && !isEnded ? ["value"] : [])]);
  if (next === "word") {
    const commands = help.commands.filter(({ hidden }) => !hidden);
    const allowed = argument()?.choices ?? commands.flatMap(({ name, aliases }) => [name, ...aliases]);
    if (allowed.length > 0) return { typed, start: "", allowed };
  }
  if (next === "value") {
    const { flags, choices } = pick(valued);
    const flag = pick(flags);
    return /^--[\w-]+$/.test(flag) && pick([true, false])
      ? { typed, start: `${flag}=`, allowed: choices.map((choice) => `${flag}=${choice}`) }
      : { typed: [...typed, flag], start: "", allowed: choices };
  }
  const isExcluded = (self) =>
    rivals.some((group) => group.includes(self) && group.some((other) => other !== self && given.has(other)));
  const open = options.filter(
    ({ self, hidden, repeatable }) => !hidden && (repeatable || !given.has(self)) && !isExcluded(self),
  );
  return { typed, start: "-", allowed: isEnded ? [] : open.flatMap(spellings) };
}
