import type { Branch, Help, Option, Page, PageOption } from "../../../core/index.ts";
import { omitUnset, selectPage, withoutRedundantInherited } from "../../../core/internal.ts";
import { withPlainDefaults } from "../../../sources/adapters/plain-defaults.ts";

/** An option without the fields that a page works out for its displays, which a `Help` file does not have. */
const toOption = ({ conflicts: _, oneRequired: __, ...option }: PageOption): Option => option;

function toBranch({ options, branches, ...branch }: Branch): Branch {
  return { ...branch, options: options?.map(toOption), branches: branches?.map(toBranch) };
}

/** Turns a page back into a `Help` value. A page has no hidden options or commands, so the JSON has none either. */
function toHelp({
  path,
  parent,
  selected,
  all,
  inherited,
  options,
  branches,
  commands,
  parsing,
  ...fields
}: Page): Help {
  return omitUnset({
    ...fields,
    // A subcommand inherits the parsing rules of its parent, so the same rules are not written again.
    parsing: selected || String(parsing) !== String(parent?.parsing) ? parsing : undefined,
    options: options.map(toOption),
    inherited: inherited.map(toOption),
    branches: branches.map(toBranch),
    commands: commands.map(toHelp),
  });
}

/** What `--format json` writes: the command at `path`, and all below it, as a `Help` file. */
export function toJson(help: Help, path: readonly string[]): string {
  const page = selectPage(withPlainDefaults(help), { path, long: true });
  // In its file, a subcommand stands for the program, which is where the revision is kept.
  const { revision } = help.actual ?? {};
  const actual = revision ? { ...page.actual, revision } : page.actual;
  return JSON.stringify(withoutRedundantInherited(toHelp({ ...page, actual })), null, 2);
}
