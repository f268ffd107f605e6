import type { Help } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { groupBy } from "../../syntax/arrays.ts";
import { MOST_PLAIN_WORDS } from "../5-read/command.ts";
import type { ListedCommand } from "../5-read/entry.ts";

/** One command from the rows that show its several forms. */
function joinForms(forms: readonly Help[]): Help | undefined {
  if (forms.length < 2) return forms[0];
  const [summary, ...others] = new Set(forms.flatMap((form) => form.summary ?? []));
  return {
    ...forms[0],
    aliases: [...new Set(forms.flatMap((form) => form.aliases ?? []))],
    summary,
    description: others.join("\n\n"),
    usage: forms.flatMap((form) => form.usage ?? []),
    options: forms.flatMap((form) => form.options ?? []),
  };
}

/** The row `shelf add`, as the row `add` on the page of `shelf`. */
const oneLevelDown = ({
  help: { group: _, ...help },
  below: [name, ...below],
}: ListedCommand): ListedCommand => ({
  help: { ...help, name },
  below,
});

/** Rows that begin with the same name are one command: its forms, or its subcommands. */
export function gatherCommands(listed: readonly ListedCommand[], depth: number = 0): Help[] {
  return [...groupBy(listed, ({ help }) => help.name)].map(([name, rows]) => {
    const isSubcommand = ({ below }: ListedCommand): boolean =>
      below.length > 0 && rows.length > 1 && depth < MOST_PLAIN_WORDS;
    return omitUnset({
      name,
      group: rows[0]?.help.group,
      ...joinForms(rows.filter((row) => !isSubcommand(row)).map(({ help }) => help)),
      commands: gatherCommands(rows.filter(isSubcommand).map(oneLevelDown), depth + 1),
    });
  });
}
