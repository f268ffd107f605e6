import type { Branch, Help, Option, Page, PageOption } from "../../../core/index.ts";
import { omitUnset, selectPage, withoutRedundantInherited } from "../../../core/internal.ts";
import { withPlainDefaults } from "../../../sources/adapters/plain-defaults.ts";

/** What is worked out for displays is no field of a file. */
const toOption = ({ conflicts: _, oneRequired: __, ...option }: PageOption): Option => option;

function toBranch({ options, branches, ...branch }: Branch): Branch {
  return { ...branch, options: options?.map(toOption), branches: branches?.map(toBranch) };
}

/** From the page and not from the input, so that what is hidden stays out of this format too. */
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
    parsing: selected || String(parsing) !== String(parent?.parsing) ? parsing : undefined,
    options: options.map(toOption),
    inherited: inherited.map(toOption),
    branches: branches.map(toBranch),
    commands: commands.map(toHelp),
  });
}

export function toJson(help: Help, path: readonly string[]): string {
  const page = selectPage(withPlainDefaults(help), { path, long: true });
  return JSON.stringify(withoutRedundantInherited(toHelp(page)), null, 2);
}
