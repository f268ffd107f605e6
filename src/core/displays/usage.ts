import { section } from "../box/block.ts";
import { brackets, horizontal, vertical } from "../box/stack.ts";
import { flow, styled } from "../box/text.ts";
import { preferredFlag } from "../model/flags.ts";
import { type Providers, provide } from "./contract.ts";
import { trimLines } from "./prose.ts";
import { authoredLine } from "./usage-authored.ts";
import { generatedLines } from "./usage-generated.ts";
import { flagBox, takesValue, withValue } from "./value.ts";

export const usageDisplays = {
  // Usage: notes [options] <command>
  usage: provide(
    ["heading", "command-usage", "labels"],
    (heading, commandUsage, labels) => (page) =>
      section(heading(labels.usage), commandUsage(page), { runIn: true }),
  ),

  // notes [options] <command>
  "command-usage": provide(
    ["option-usage", "usage-options", "usage-command", "usage-line", "labels"],
    (optionUsage, folded, slot, line, labels) => (page) => {
      return vertical(
        page.usage.length > 0
          ? page.usage.flatMap((text) => trimLines(text).split(/\r?\n/)).map(authoredLine)
          : generatedLines(page, { optionUsage, folded, slot, line, labels }),
      );
    },
  ),

  "usage-line": provide([], () => (pieces) => flow(pieces.map(({ content }) => content))),

  // [options]
  "usage-options": provide(
    ["labels"],
    (labels) => (options) => (options.length > 0 ? brackets(labels.optionsPlaceholder) : ""),
  ),

  // <command>
  "usage-command": provide(
    ["labels"],
    ({ commandPlaceholder: name }) =>
      ({ optional }) =>
        styled("metavar", optional ? `[${name}]` : `<${name}>`),
  ),

  // [--out <FILE>]
  "option-usage": provide(["metavar-usage", "value-separator"], (metavar, separator) => (option) => {
    const flag = preferredFlag(option.flags);
    if (flag === undefined) {
      if (!option.trailing) return metavar(option);
      const rest = horizontal(["-- ", metavar({ ...option, required: true })]);
      return option.required ? rest : brackets(rest);
    }
    const usage = withValue(
      flagBox(flag, option),
      flag,
      takesValue(option) ? metavar(option) : "",
      option,
      separator,
    );
    return horizontal([option.required ? usage : brackets(usage), option.repeatable && "..."]);
  }),
} satisfies Partial<Providers>;
