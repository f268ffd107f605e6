import { isUtf8 } from "node:buffer";
import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { resolve } from "node:path";
import { Failure, failureAt } from "../../../sources/read/failure.ts";
import { detectEncoding, readBytes } from "../../../sources/read/read-text.ts";
import { findSlot } from "./markers.ts";
import { isSameMarkdown } from "./same-markdown.ts";

/**
 * A file's text, and a function that encodes text in the same way. Nothing is lost, not even a byte-order mark,
 * so the text outside the markers is written back as the same bytes.
 */
function decode(bytes: Buffer, name: string): { text: string; encode: (text: string) => Buffer } {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32" || (encoding !== "utf-8" && bytes.length % 2 === 1))
    throw new Failure(`${name}: not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  if (encoding !== "utf-8") {
    const swapIfBigEndian = (source: Buffer): Buffer =>
      encoding === "utf-16be" ? Buffer.from(source).swap16() : source;
    return {
      text: swapIfBigEndian(bytes).toString("utf16le"),
      encode: (text) => swapIfBigEndian(Buffer.from(text, "utf16le")),
    };
  }
  // Latin-1 gives each byte a character of its own, so it keeps the bytes of any legacy code page.
  const byteEncoding = isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(byteEncoding), encode: (text) => Buffer.from(text, byteEncoding) };
}

/**
 * Replaces a file's content in one step. If `name` is a symbolic link, the link stays. The file keeps its
 * permissions.
 */
function replaceFile(name: string, bytes: Buffer): void {
  const path = realpathSync(name);
  const temporary = `${path}.${process.pid}.tmp`;
  accessSync(path, constants.W_OK);
  try {
    writeFileSync(temporary, bytes, { flag: "wx", flush: true });
    chmodSync(temporary, statSync(path).mode);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/**
 * Replaces the text between `<!-- helpwright -->` and `<!-- /helpwright -->` in a file with what `draw` returns.
 * `draw` is given the heading level for the title. With `check`, nothing is written, and a file that is out of
 * date is an error.
 */
export async function writeInto(
  name: string,
  draw: (level: number) => string,
  { check }: { readonly check: boolean },
): Promise<void> {
  const bytes = await readBytes(resolve(name), name).catch((cause) => Promise.reject(failureAt(name, cause)));
  const { text, encode } = decode(bytes, name);
  const { start, end, level, margin, lastMargin } = findSlot(text, name);
  const help = draw(level + 1);
  // In an unknown code page, only ASCII is sure to mean the same.
  const [beyondAscii] = (detectEncoding(bytes) === "utf-8" && !isUtf8(bytes) && /[^\n -~]/u.exec(help)) || [];
  if (beyondAscii)
    throw new Failure(
      `${name}: not valid UTF-8, so "${beyondAscii}" cannot be written into it. Save the file as UTF-8.`,
    );
  const [lineEnd = "\n"] = /\r\n?|\n/.exec(text.slice(start)) ?? /\r\n?|\n/.exec(text) ?? [];
  const lines = ["", ...help.split("\n"), ""].map((line) => (line ? margin + line : margin.trimEnd()));
  const updated = text.slice(0, start) + ["", ...lines, lastMargin].join(lineEnd) + text.slice(end);
  if (updated === text || (check && isSameMarkdown(text, updated))) return;
  if (check) throw new Failure(`${name}: out of date`);
  try {
    replaceFile(name, encode(updated));
  } catch (cause) {
    throw failureAt(name, cause);
  }
}
