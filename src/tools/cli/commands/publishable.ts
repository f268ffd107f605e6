// What the command changes in a program's help before it writes a document, which others will read elsewhere.
import { homedir } from "node:os";
import type { Help } from "../../../core/index.ts";
import type { Reading } from "../../../sources/read/entry/read-entry.ts";
import { maskHelp } from "../../testing/mask.ts";

/** Every machine has these, so a path in one is meant as it is. */
const SYSTEM_FOLDER =
  /^\/(?:bin|dev|etc|home|mnt|opt|srv|tmp|usr(?:\/local|\/share|\/src)?|var(?:\/lib|\/log|\/tmp|\/www)?)?$/;

/** With its package's description if it has none, and with no path of this machine where the program was run here. */
export function publishable({ help, packageDescription, packageFolder = "", wasRun }: Reading): Help {
  const folders = [
    [packageFolder, "<package>"],
    [process.cwd(), "."],
    [homedir(), "~"],
  ].filter(([folder = ""]) => wasRun && !SYSTEM_FOLDER.test(folder));
  const hasWords = help.summary || help.description || !packageDescription;
  return maskHelp(hasWords ? help : { ...help, summary: packageDescription }, {
    replace: Object.fromEntries(folders),
  });
}
