// Encodes any value so that it can be sent between two processes. A function stays where it is, and the other
// process gets a proxy that calls it. An object is copied once, with its getters and its prototype. Both
// processes know each value by the same id, so a copy that is sent back is decoded as the original, and a
// method gets its real `this`.

type Fields = readonly (readonly [key: Wire, enumerable: boolean, isGetter: boolean, value: Wire])[];

/** What the other process needs in order to build its copy of an object, an array, a function or a symbol. */
type Shape =
  | { readonly kind: "array"; readonly items: readonly Wire[] }
  | { readonly kind: "object"; readonly prototype: Wire; readonly fields: Fields }
  | { readonly kind: "function"; readonly fields: Fields }
  | { readonly kind: "symbol"; readonly name: string | undefined; readonly isRegistered: boolean };

/**
 * A value as it is sent. A primitive is itself. Any other value is its id, with its shape the first time it
 * is sent.
 */
export type Wire =
  string | number | bigint | boolean | null | undefined | readonly [id: number, shape?: Shape];

/** Which of the two processes this is: helpwright's own, or the program's. */
export type Side = "reader" | "probe";

/** Runs the other process's function for which `target` is the proxy: as a plain call, or with `new`. */
export type CallRemote = (
  kind: "call" | "construct",
  target: unknown,
  self: unknown,
  given: unknown[],
) => unknown;

export interface Codec {
  readonly encode: (value: unknown) => Wire;
  readonly decode: (wire: Wire) => unknown;
  /**
   * Forgets which of this process's objects have been sent, so that each is copied again with its current
   * contents.
   */
  readonly refresh: () => void;
}

/**
 * Built-in values that are never copied, because each process has its own. The id of each is its index here.
 */
const INTRINSICS: readonly unknown[] = [
  Object.prototype,
  ...[Error, TypeError, RangeError, ReferenceError].map(({ prototype }) => prototype),
  ...[Symbol.iterator, Symbol.toStringTag, Symbol.toPrimitive, Symbol.hasInstance],
];

/**
 * Whether a prototype is `Object.prototype`, including that of another realm, such as the one jest runs tests
 * in.
 */
const isObjectPrototype = (prototype: object | null): boolean =>
  prototype !== null && Object.getPrototypeOf(prototype) === null && "hasOwnProperty" in prototype;

/**
 * The encoder and decoder for one process. The reader gives its values positive ids and the probe negative
 * ones, so that the two never choose the same id.
 */
export function createCodec(side: Side, callRemote: CallRemote): Codec {
  const sign = side === "reader" ? 1 : -1;
  const values = new Map(INTRINSICS.entries());
  const theirs = new Map(INTRINSICS.map((value, id) => [value, id]));
  let ours = new Map<unknown, number>();

  function fieldsOf(owner: object, keys: readonly (string | symbol)[]): Fields {
    return keys.map((key) => {
      const { enumerable = false, get } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      // An error's `stack` may be a getter. Its value is sent, since it may be read after this process has
      // ended.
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
      prototype: encode(isObjectPrototype(prototype) ? Object.prototype : prototype),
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

  function createEmpty(shape: Shape): unknown {
    if (shape.kind === "symbol")
      return shape.isRegistered ? Symbol.for(shape.name ?? "") : Symbol(shape.name);
    if (shape.kind !== "function") return shape.kind === "array" ? [] : {};
    return function proxy(this: unknown, ...given: unknown[]): unknown {
      return new.target
        ? callRemote("construct", proxy, undefined, given)
        : callRemote("call", proxy, this, given);
    };
  }

  function defineFields(copy: unknown, fields: Fields): void {
    for (const [key, enumerable, isGetter, field] of fields) {
      const [name, value] = [decode(key) as string, decode(field) as () => unknown];
      const access = isGetter ? { get: value } : { value, writable: true };
      Object.defineProperty(copy, name, { ...access, enumerable, configurable: true });
    }
  }

  function decode(wire: Wire): unknown {
    if (typeof wire !== "object" || wire === null) return wire;
    const [id, shape] = wire;
    if (!shape) return values.get(id);
    const copy = createEmpty(shape);
    values.set(id, copy);
    theirs.set(copy, id);
    if (shape.kind === "array") for (const item of shape.items) (copy as unknown[]).push(decode(item));
    if (shape.kind === "object") Object.setPrototypeOf(copy, decode(shape.prototype) as object | null);
    if ("fields" in shape) defineFields(copy, shape.fields);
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
