import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { extname } from "node:path";

const SAMPLED_BYTES = 64 * 1024;
const JAVASCRIPT =
  /^\s*(?:import\b.*["'`]|export\s+(?:default|const|let|function|\{)|module\.exports\b)|\brequire\(["'`]/m;
/** The first bytes of an executable for Linux, macOS and Windows. */
const COMPILED = /^(?:\x7fELF|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ[^\n]*\0)/;

function opening(path: string): string {
  const [file, bytes] = [openSync(path, "r"), Buffer.alloc(SAMPLED_BYTES)];
  const size = readSync(file, bytes);
  closeSync(file);
  return bytes.toString("latin1", 0, size);
}

/** Only what says that it is code is run. */
export function isProgram(source: string): boolean {
  const stats = source === "-" ? undefined : statSync(source, { throwIfNoEntry: false });
  if (!stats && /^\w[\w-]*$/.test(source))
    throw new Error(
      "no such file or folder. If it is a command, add --run to read what it prints for --help.",
    );
  if (!stats?.isFile()) return stats?.isDirectory() ?? false;
  const extension = extname(realpathSync(source));
  if (/^\.(?:[cm]?[jt]sx?|cmd|ps1)$/i.test(extension)) return true;
  const text = opening(source);
  if (COMPILED.test(text))
    throw new Error("it is a compiled program. Add --run to read what it prints for --help.");
  return extension !== ".json" && (text.startsWith("#!") || (!extension && JAVASCRIPT.test(text)));
}

/** Whatever is meant as JSON is read as JSON, whose errors name the line. */
export const isJson = (source: string, text: string): boolean =>
  /\.json$/i.test(source) || /^\s*(?:\{|\[\s*[{"\]]|\/[/*]|$)/.test(text);
