// The paths in a program's help that differ from one machine to the next, above all between Windows and other systems.
import { homedir } from "node:os";
import type { Option } from "../../core/index.ts";
import { escapeRegExp, seemsToBePath, withSlashes } from "../../core/internal.ts";

/** The user's home folder, or the empty string for an account that has none, where Node throws. */
export function homeFolder(): string {
  try {
    return homedir();
  } catch {
    return "";
  }
}

const isWindowsPath = (value: string): boolean => /^(?:[a-z]:|\\)\\/i.test(value);

const inEitherCase = (letter: string): string =>
  `(?:${letter.toLowerCase()}|${letter.toUpperCase()}|${letter})`;

/**
 * A pattern for the ways in which a text may spell `value`. The Windows path `C:\Users\NAME` may also be in another
 * case, or have slashes, or have each backslash doubled.
 */
export function patternFor(value: string): string {
  if (!isWindowsPath(value)) return escapeRegExp(value);
  const names = value.split("\\").map((name) => escapeRegExp(name).replace(/\p{L}/gu, inEitherCase));
  return names.join(String.raw`(?:\\{1,2}|/)`);
}

/** What Windows allows in a file's name, less white space and the marks that stand between the items of a list. */
const IN_NAME = String.raw`[^\s\\/:*?"<>|,;]`;

/**
 * A pattern for what follows a folder in a Windows path: `\my out\x`. A name can have spaces only if another follows
 * it, since nothing else shows where the path ends and the sentence goes on.
 */
export const REST_OF_WINDOWS_PATH = String.raw`(?:\\{1,2}${IN_NAME}+(?: ${IN_NAME}+)*(?=\\))*\\{1,2}(?:${IN_NAME}|/)*`;

/** Such as `out\man` or `.\out`, but neither `C:\out` nor `\d+`. */
const RELATIVE_WINDOWS_PATH = /^[^\\:\n]+(?:\\{1,2}[^\\:\n]+)+\\*$/;

/**
 * An option with slashes in its default, if that is a relative path, as `join("out", "man")` gives. A backslash in any
 * other option's default may be meant, as in `App\Models`.
 */
export function withSlashesInDefault(option: Option): Option {
  const convert = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(convert);
    return typeof value === "string" && RELATIVE_WINDOWS_PATH.test(value) ? withSlashes(value) : value;
  };
  const fields = (["default", "defaultText", "preset"] as const).filter((field) => field in option);
  if (fields.length === 0 || !seemsToBePath(option)) return option;
  return { ...option, ...Object.fromEntries(fields.map((field) => [field, convert(option[field])])) };
}
