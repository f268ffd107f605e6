import type { Help } from "./help.ts";

/** Registered, since every entry point has its own copy of this file. */
const HEAD = Symbol.for("helpwright.head");
const CONTENTS = ["options", "inherited", "exclusive", "commands", "commandOptional"] as const;

/** A command whose contents are read at first use. Most are only listed, for which `head` is enough. */
export function deferContents(head: Help, read: () => Help): Help {
  let whole: Help | undefined;
  const help = Object.defineProperty({ ...head }, HEAD, { value: head });
  for (const key of CONTENTS) {
    const get = (): unknown => {
      whole ??= read();
      return whole[key];
    };
    Object.defineProperty(help, key, { enumerable: true, get });
  }
  return help;
}

/** What can be read of a command at no cost: all of it, unless its contents are deferred. */
export function headOf(help: Help): Help {
  return (help as Record<symbol, Help> | undefined)?.[HEAD] ?? help;
}
