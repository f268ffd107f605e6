import type { Help, Option } from "./help.ts";

/** The global options above a command, less the flags that the command itself declares. */
export function withoutShadowed<Item extends Option>(offered: readonly Item[], own: Help): Item[] {
  const taken = new Set(own.options?.flatMap((option) => option?.flags ?? []));

  return offered.flatMap((option) => {
    if (!option.flags?.some((flag) => taken.has(flag))) return [option];
    const flags = option.flags.filter((flag) => !taken.has(flag));
    return flags.length > 0 ? [{ ...option, flags }] : [];
  });
}

/** Whether two options say the same, whatever their `global`. Their defaults are plain by now. */
function isSameOption(a: Option, b: Option): boolean {
  const keys = Object.keys({ ...a, ...b }).filter((key) => key !== "global") as (keyof Option)[];
  return keys.every(
    (key) => a[key] === b[key] || (key !== "meta" && JSON.stringify(a[key]) === JSON.stringify(b[key])),
  );
}

/** Leaves out every `inherited` that only repeats what the commands above declare. */
export function withoutPlainInherited({ inherited, ...help }: Help, offered: readonly Option[] = []): Help {
  const visible = (options: readonly Option[]): Option[] => options.filter(({ hidden }) => !hidden);
  const plain = visible(withoutShadowed(offered, help));
  const listed = inherited ? visible(inherited) : plain;
  const isPlain =
    listed.length === plain.length &&
    listed.every((option, index) => isSameOption(option, plain[index] as Option));
  const below = [...listed, ...(help.options ?? []).filter(({ global }) => global)];
  return {
    ...help,
    ...(!isPlain && { inherited }),
    ...(help.commands && { commands: help.commands.map((command) => withoutPlainInherited(command, below)) }),
  };
}
