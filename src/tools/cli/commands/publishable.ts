// What the command changes in a program's help before it writes a document, which others will read elsewhere.
import type { Help } from "../../../core/index.ts";
import type { Reading } from "../../../sources/read/entry/read-entry.ts";
import { homeFolder } from "../../testing/machine-paths.ts";
import { maskHelp } from "../../testing/mask.ts";

/**
 * Folders such as `/tmp`, `/usr/local` and `C:\`. Every machine has these, so they are not masked, even if the command
 * runs in one.
 */
const SYSTEM_FOLDER =
  /^\/(?:bin|dev|etc|home|mnt|opt|srv|tmp|usr(?:\/local|\/share|\/src)?|var(?:\/lib|\/log|\/tmp|\/www)?)?$|^[A-Za-z]:\\$/;

/**
 * A program's help, made fit to publish. A program with no summary or description gets its package's, and so does
 * a printed page with no version. If the program was run here, this machine's folders in its text become `<package>`, `.` and `~`.
 */
export function publishable({
  help,
  packageDescription,
  packageVersion,
  packageFolder = "",
  wasRun,
}: Reading): Help {
  const folders = [
    [packageFolder, "<package>"],
    [process.cwd(), "."],
    [homeFolder(), "~"],
  ].filter(([folder = ""]) => wasRun && !SYSTEM_FOLDER.test(folder));
  const fromPackage = {
    ...(packageDescription && !help.summary && !help.description && { summary: packageDescription }),
    ...(packageVersion && help.printed && !help.version && { version: packageVersion }),
  };
  const whole = Object.keys(fromPackage).length > 0 ? { ...help, ...fromPackage } : help;
  return maskHelp(whole, { replace: Object.fromEntries(folders) });
}
