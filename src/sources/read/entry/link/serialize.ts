// Turns a message into bytes, and back. node:v8 would do, but its bytes differ between Node, bun and Deno, and the two
// ends of the pipe may be different runtimes. JSON lacks `undefined`, `bigint`, `Infinity` and cycles.
import { parse, stringify } from "devalue";

/** UTF-8 would lose half of a surrogate pair that stands alone. */
const ENCODING = "utf16le";

export const serialize = (message: unknown): Uint8Array => Buffer.from(stringify(message), ENCODING);

export const deserialize = (bytes: Uint8Array): unknown => parse(Buffer.from(bytes).toString(ENCODING));
