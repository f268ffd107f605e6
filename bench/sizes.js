const SENTENCE = "Copy the files that changed since the last run to the other side. ";
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Programs that grow in one direction each. */
export const sized = {
  options: (count) => ({
    name: "x",
    options: times(count, (index) => ({
      flags: [`--option-${index}`],
      metavar: "N",
      description: SENTENCE,
      default: index,
    })),
  }),
  commands: (count) => ({
    name: "x",
    commands: times(count, (index) => ({ name: `command-${index}`, summary: SENTENCE })),
  }),
  "exclusive groups": (count) => ({
    name: "x",
    options: times(2 * count, (index) => ({ flags: [`--option-${index}`], required: index % 4 < 2 })),
    exclusive: times(count, (index) => [`--option-${2 * index}`, `--option-${2 * index + 1}`]),
  }),
  text: (count) => ({ name: "x", description: SENTENCE.repeat(count * 5) }),
};

/** A page with as much on it as the top page of git: 39 commands, of 20 options each, and 17 options. */
export const gitSized = {
  name: "vcs",
  summary: SENTENCE,
  commands: sized
    .commands(39)
    .commands.map((command) => ({ ...command, ...sized.options(20), name: command.name })),
  options: sized.options(17).options,
};

/** The same page with Japanese descriptions. */
export function inJapanese(help) {
  const sentence = "前回の実行から変更されたファイルを、もう一方へコピーします。";
  const translate = (key, value) => (key === "summary" || key === "description" ? sentence : value);
  return JSON.parse(JSON.stringify(help, translate));
}
