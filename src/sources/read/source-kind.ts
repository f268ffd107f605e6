// Decides how to read a source that the user named: by running it, as JSON, or as a saved help page.
import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { extname } from "node:path";

const SAMPLED_BYTES = 64 * 1024;
const JAVASCRIPT =
  /^\s*(?:import\b.*["'`]|export\s+(?:default|const|let|function|\{)|module\.exports\b)|\brequire\(["'`]/m;
/** The first bytes of an executable for Linux, macOS and Windows. */
const COMPILED = /^(?:\x7fELF|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ[^\n]*\0)/;

function startOfFile(path: string): string {
  const [file, bytes] = [openSync(path, "r"), Buffer.alloc(SAMPLED_BYTES)];
  const size = readSync(file, bytes);
  closeSync(file);
  return bytes.toString("latin1", 0, size);
}

/**
 * Whether to run a source: true for a folder, and for a file that is code by its extension, by a `#!` line
 * or, if it has no extension, by its imports and exports. Throws for a compiled program or a bare command
 * name, which need `--run`.
 */
export function isProgram(source: string): boolean {
  const stats = source === "-" ? undefined : statSync(source, { throwIfNoEntry: false });
  if (!stats && /^\w[\w-]*$/.test(source))
    throw new Error(
      "no such file or folder. If it is a command, add --run to read what it prints for --help.",
    );
  if (!stats?.isFile()) return stats?.isDirectory() ?? false;
  const extension = extname(realpathSync(source));
  if (/^\.(?:[cm]?[jt]sx?|cmd|ps1)$/i.test(extension)) return true;
  const text = startOfFile(source);
  if (COMPILED.test(text))
    throw new Error("it is a compiled program. Add --run to read what it prints for --help.");
  return extension !== ".json" && (text.startsWith("#!") || (!extension && JAVASCRIPT.test(text)));
}

/**
 * Whether a text seems meant as JSON, even if it is broken or empty. The user then gets a JSON error with a
 * line number, and not "not a help page".
 */
export const isJson = (source: string, text: string): boolean =>
  /\.json$/i.test(source) || /^\s*(?:\{|\[\s*[{"\]]|\/[/*]|$)/.test(text);
