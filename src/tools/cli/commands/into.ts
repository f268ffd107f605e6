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

/** Decodes without loss, byte-order mark and all, so that what is left alone encodes to the same bytes. */
function decode(bytes: Buffer, name: string): { text: string; encode: (text: string) => Buffer } {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32" || (encoding !== "utf-8" && bytes.length % 2 === 1))
    throw new Failure(`${name}: not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  if (encoding !== "utf-8") {
    const turned = (source: Buffer): Buffer =>
      encoding === "utf-16be" ? Buffer.from(source).swap16() : source;
    return {
      text: turned(bytes).toString("utf16le"),
      encode: (text) => turned(Buffer.from(text, "utf16le")),
    };
  }
  const used = isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes.toString(used), encode: (text) => Buffer.from(text, used) };
}

/** A link stays a link, and the file keeps its mode. */
function replaceFile(name: string, bytes: Buffer): void {
  const path = realpathSync(name);
  const staged = `${path}.${process.pid}.tmp`;
  accessSync(path, constants.W_OK);
  try {
    writeFileSync(staged, bytes, { flag: "wx", flush: true });
    chmodSync(staged, statSync(path).mode);
    renameSync(staged, path);
  } finally {
    rmSync(staged, { force: true });
  }
}

/** Replaces what lies between a file's markers. `draw` is given the level for the title's heading. */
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
