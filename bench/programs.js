// Each library's own way to define one page of a Help value and turn it into text.
// A program is passed its library, so that a fresh process can load just the one.

const listOf = (value) => [value ?? []].flat();
const named = (help) => listOf(help.options).filter((option) => option.flags?.length && !option.hidden);
const positionals = (help) => listOf(help.options).filter((option) => !option.flags?.length);
const commands = (help) => listOf(help.commands).filter((command) => !command.hidden);
const words = (text) => text?.markup ?? text ?? "";
const bareName = (option) => option.flags.at(-1).replace(/^-+|[ |,]/g, "");

/** commander takes one short and one long flag, and refuses other spellings and repeats. */
function commanderFlags(option) {
  const short = option.flags.find((flag) => /^-\w$/.test(flag));
  const long =
    option.flags.find((flag) => /^--\w/.test(flag)) ?? (short ? undefined : `--${bareName(option) || "x"}`);
  return [short, long].filter(Boolean).join(", ") + (option.metavar ? ` <${option.metavar}>` : "");
}

export function defineCommander(library, help, program = new library.Command(help.name)) {
  const { Option, Argument } = library;
  program.description(words(help.summary)).helpOption(false).helpCommand(false);
  for (const each of named(help)) {
    const option = new Option(commanderFlags(each), words(each.description)).default(each.default);
    if (each.choices) option.choices(each.choices.map((choice) => choice.value ?? choice));
    if (each.env) option.env(each.env);
    if (
      !program.options.some(
        ({ short, long }) => (short && short === option.short) || (long && long === option.long),
      )
    )
      program.addOption(option);
  }
  for (const each of positionals(help))
    program.addArgument(
      new Argument(`[${String(each.metavar).replaceAll("...", "")}]`, words(each.description)),
    );
  for (const each of commands(help))
    if (!program.commands.some((other) => other.name() === each.name))
      defineCommander(library, each, program.command(each.name));
  return program;
}

export const programs = {
  helpwright:
    ({ renderHelp }, help) =>
    () =>
      renderHelp(help),

  commander(library, help) {
    const program = defineCommander(library, help).configureHelp({ helpWidth: 80 });
    return () => program.helpInformation();
  },

  yargs({ default: yargs }, help) {
    const parser = yargs([]).version(false).scriptName(help.name).usage(words(help.summary)).wrap(80);
    for (const each of named(help))
      parser.option(bareName(each), { describe: words(each.description), default: each.default });
    for (const each of commands(help)) parser.command(each.name, words(each.summary));
    return () => parser.getHelp();
  },

  "command-line-usage"({ default: usage }, help) {
    const literal = (text) => words(text).replace(/[{}\\]/g, "\\$&");
    const sections = [
      { header: help.name, content: literal(help.summary) },
      {
        header: "Commands",
        content: commands(help).map((each) => ({ name: each.name, summary: literal(each.summary) })),
      },
      {
        header: "Options",
        optionList: named(help).map((each) => ({
          name: literal(bareName(each)),
          description: literal(each.description),
        })),
      },
    ];
    return () => usage(sections.filter(({ content, optionList }) => (content ?? optionList).length > 0));
  },

  citty({ renderUsage }, help) {
    const command = {
      meta: { name: help.name, description: words(help.summary) },
      args: Object.fromEntries(
        named(help).map((each) => [
          bareName(each),
          { type: each.metavar ? "string" : "boolean", description: words(each.description) },
        ]),
      ),
      subCommands: Object.fromEntries(
        commands(help).map((each) => [each.name, { meta: { description: words(each.summary) } }]),
      ),
    };
    return () => renderUsage(command);
  },
};

/** What every library can show of the top page, and nothing of the pages below. */
export const topPage = ({ name, summary, options, commands }) => ({
  name,
  summary,
  options,
  commands: commands?.map(({ name, summary, hidden }) => ({ name, summary, hidden })),
});
