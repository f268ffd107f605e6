import { type Amendments, applyAmendments, type OnUnknown } from "../model/amend.ts";
import { HelpError } from "../model/error.ts";
import { type Help, namesOf } from "../model/help.ts";
import { ownAndInheritedOptions } from "../model/offered-options.ts";
import { loadEngine } from "./load-engine.ts";
import { attachLook, lookOf } from "./own-look.ts";

export const refuseAmendment: OnUnknown = (key, word, command, path) => {
  const names = [
    ...(command.commands ?? []).flatMap(({ name }) => name ?? []),
    ...ownAndInheritedOptions(command).flatMap(namesOf),
  ];
  const owner = path.length > 0 ? `"${path.join(" ")}"` : "the program";
  throw new HelpError(
    `amend["${key}"]: ${owner} has no command or option "${word}".${loadEngine().didYouMean(word, names)}`,
  );
};

/**
 * A copy with fields added to some commands and options. A command's lists grow, and `meta` is merged.
 *
 * @example
 * amend(help, { "add --tag": { deprecated: "use #tags" } });
 */
export function amend(help: Help, changes: Amendments): Help {
  return attachLook(applyAmendments(help, changes, refuseAmendment), lookOf(help));
}
