import type { Help } from "./help.ts";

/** Registered, since every entry point has its own copy of this file. */
const PARTS = Symbol.for("helpwright.deferred");

interface Deferred {
  readonly [PARTS]: { readonly head: Help; readonly read: () => Help; whole?: Help };
}

const getter = (key: keyof Help): PropertyDescriptor => ({
  enumerable: true,
  get(this: Deferred): unknown {
    const parts = this[PARTS];
    parts.whole ??= parts.read();
    return parts.whole[key];
  },
});

/** Shared, so that a command is cheap to make. */
let contents: PropertyDescriptorMap | undefined;

/** A command whose contents are read at first use. Most are only listed, for which `head` is enough. */
export function deferContents(head: Help, read: () => Help): Help {
  contents ??= Object.fromEntries(
    (["options", "inherited", "exclusive", "commands", "commandOptional"] as const).map((key) => [
      key,
      getter(key),
    ]),
  );
  const help = Object.defineProperties(Object.assign({}, head), contents);
  return Object.defineProperty(help, PARTS, { value: { head, read } });
}

/** What can be read of a command at no cost: all of it, unless its contents are deferred. */
export function headOf(help: Help): Help {
  return (help as Partial<Deferred> | undefined)?.[PARTS]?.head ?? help;
}
