import { createReadStream, statSync } from "node:fs";
import { Failure, failureAt } from "./failure.ts";

const LARGEST_FILE = 64 * 1024 * 1024;

/** The bytes of a file or, for "-", of standard input, up to 64 MB. `name` is what errors call the source. */
export async function readBytes(source: string, name: string): Promise<Buffer> {
  const tooLarge = new Failure(`${name}: larger than 64 MB`);
  if (source !== "-" && statSync(source).size > LARGEST_FILE) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  // A pipe has no size to check beforehand.
  for await (const chunk of source === "-" ? process.stdin : createReadStream(source)) {
    size += chunk.length;
    if (size > LARGEST_FILE) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Guesses the encoding from the first four bytes: from a byte-order mark or else from where the zero bytes
 * are, assuming that the text starts with ASCII characters, as JSON does.
 */
export function detectEncoding([a, b, c, d]: Buffer): string {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return "utf-16le";
  return (a === 0xfe && b === 0xff) || a === 0 ? "utf-16be" : "utf-8";
}

/** The text of a file or, for "-", of standard input. `name` is what errors call the source. */
export async function readText(source: string, name: string): Promise<string> {
  const bytes = await readBytes(source, name).catch((cause) => Promise.reject(failureAt(name, cause)));
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32") throw new Failure(`${name}: not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable = ""] = new TextDecoder(encoding).decode(bytes).split("\uFFFD", 1);
    throw new Failure(
      `${name}:${readable.split("\n").length}: not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
    );
  }
}
