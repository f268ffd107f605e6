// Any value, on its way between two processes. A function stays where it is, and the other side gets a
// stand-in that calls it. An object is copied, once, with its getters and its prototype. Both sides
// know each by one number, so that what goes back is the original, and a method finds its own `this`.

type Fields = readonly (readonly [key: Wire, enumerable: boolean, isGetter: boolean, value: Wire])[];

type Shape =
  | { readonly kind: "array"; readonly items: readonly Wire[] }
  | { readonly kind: "object"; readonly prototype: Wire; readonly fields: Fields }
  | { readonly kind: "function"; readonly fields: Fields }
  | { readonly kind: "symbol"; readonly name: string | undefined; readonly isRegistered: boolean };

/** A primitive; or a value's number, with its shape the first time. */
export type Wire =
  string | number | bigint | boolean | null | undefined | readonly [id: number, shape?: Shape];

/** Calls, or with `isNew` constructs, a function of the other side's. */
export type CallRemote = (target: unknown, self: unknown, given: unknown[], isNew: boolean) => unknown;

export interface Codec {
  readonly encode: (value: unknown) => Wire;
  readonly decode: (wire: Wire) => unknown;
  /** Has this side's objects copied anew when they are next sent, in case they have changed. */
  readonly refresh: () => void;
}

/** Each side has its own of these. Their numbers are their places here. */
const INTRINSICS: readonly unknown[] = [
  Object.prototype,
  ...[Error, TypeError, RangeError, ReferenceError].map(({ prototype }) => prototype),
  ...[Symbol.iterator, Symbol.toStringTag, Symbol.toPrimitive, Symbol.hasInstance],
];

/** `Object.prototype` of any realm, as under jest. */
const isRoot = (prototype: object | null): boolean =>
  prototype !== null && Object.getPrototypeOf(prototype) === null && "hasOwnProperty" in prototype;

/** One side numbers its values upward, with a `sign` of 1, and the other downward. */
export function createCodec(sign: 1 | -1, callRemote: CallRemote): Codec {
  const values = new Map(INTRINSICS.entries());
  const theirs = new Map(INTRINSICS.map((value, id) => [value, id]));
  let ours = new Map<unknown, number>();

  function fieldsOf(owner: object, keys: readonly (string | symbol)[]): Fields {
    return keys.map((key) => {
      const { enumerable = false, get } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      // An error's stack may be a getter, and is read when the other side has gone.
      const getter = key === "stack" ? undefined : get;
      return [encode(key), enumerable, Boolean(getter), encode(getter ?? Reflect.get(owner, key))];
    });
  }

  function shapeOf(value: object | symbol): Shape {
    if (typeof value === "symbol")
      return { kind: "symbol", name: value.description, isRegistered: Symbol.keyFor(value) !== undefined };
    if (typeof value === "function") return { kind: "function", fields: fieldsOf(value, Object.keys(value)) };
    if (Array.isArray(value)) return { kind: "array", items: Array.from(value, encode) };
    const prototype = Object.getPrototypeOf(value);
    return {
      kind: "object",
      prototype: encode(isRoot(prototype) ? Object.prototype : prototype),
      fields: fieldsOf(value, Reflect.ownKeys(value)),
    };
  }

  function encode(value: unknown): Wire {
    if (Object(value) !== value && typeof value !== "symbol") return value as Wire;
    const known = theirs.get(value) ?? ours.get(value);
    if (known !== undefined) return [known];
    const id = sign * values.size;
    values.set(id, value);
    ours.set(value, id);
    return [id, shapeOf(value as object)];
  }

  function create(shape: Shape): unknown {
    if (shape.kind === "symbol")
      return shape.isRegistered ? Symbol.for(shape.name ?? "") : Symbol(shape.name);
    if (shape.kind !== "function") return shape.kind === "array" ? [] : {};
    return function standIn(this: unknown, ...given: unknown[]): unknown {
      return new.target
        ? callRemote(standIn, undefined, given, true)
        : callRemote(standIn, this, given, false);
    };
  }

  function decode(wire: Wire): unknown {
    if (typeof wire !== "object" || wire === null) return wire;
    const [id, shape] = wire;
    if (!shape) return values.get(id);
    const copy = create(shape);
    values.set(id, copy);
    theirs.set(copy, id);
    if (shape.kind === "array") for (const item of shape.items) (copy as unknown[]).push(decode(item));
    if (shape.kind === "object") Object.setPrototypeOf(copy, decode(shape.prototype) as object | null);
    for (const [key, enumerable, isGetter, field] of "fields" in shape ? shape.fields : []) {
      const [name, value] = [decode(key) as string, decode(field) as () => unknown];
      const access = isGetter ? { get: value } : { value, writable: true };
      Object.defineProperty(copy, name, { ...access, enumerable, configurable: true });
    }
    return copy;
  }

  return {
    encode,
    decode,
    refresh() {
      ours = new Map();
    },
  };
}
