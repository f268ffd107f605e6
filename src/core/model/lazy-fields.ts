// Fields that are worked out when they are first read. A page lists its commands by name and summary alone, so
// neither an adapter nor a render should pay for the options of every command.

import type { Help } from "./help.ts";

/** The key of an object's `LazyState`. `Symbol.for`, because each entry point is built with its own copy of this file. */
const LAZY = Symbol.for("helpwright.deferred");

interface LazyState {
  readonly read: (key: string) => unknown;
  readonly values: Record<string, unknown>;
  /** For a `Help` value: its fields that are not lazy. */
  readonly head: Help | undefined;
}

/** One getter for each key, which all objects share: a closure for each would make every command slower to list. */
const getters = new Map<string, PropertyDescriptor>();

function getterFor(key: string): PropertyDescriptor {
  const getter = getters.get(key) ?? {
    enumerable: true,
    get(this: { readonly [LAZY]: LazyState }): unknown {
      const { read, values } = this[LAZY];
      values[key] ??= read(key);
      return values[key];
    },
  };
  getters.set(key, getter);
  return getter;
}

/** Gives `target` fields that call `read` once, at their first use. They are its own, so `{ ...target }` copies them. */
export function addLazyFields<Key extends string>(
  target: object,
  keys: readonly Key[],
  read: (key: Key) => unknown,
  head?: Help,
): void {
  const state: LazyState = { read: read as LazyState["read"], values: {}, head };
  Object.defineProperty(target, LAZY, { value: state });
  for (const key of keys) Object.defineProperty(target, key, getterFor(key));
}

/** A command that has the fields of `head` at once, and calls `read` when its options or commands are first wanted. */
export function deferContents(head: Help, read: () => Help): Help {
  const help = { ...head };
  let whole: Help | undefined;
  const readField = (key: keyof Help): unknown => {
    whole ??= read();
    return whole[key];
  };
  addLazyFields(help, ["options", "inherited", "exclusive", "commands", "commandOptional"], readField, head);
  return help;
}

/** The fields of a command that cost nothing to read: all of them, unless it comes from `deferContents`. */
export function headOf(help: Help): Help {
  return (help as { readonly [LAZY]?: LazyState } | undefined)?.[LAZY]?.head ?? help;
}
