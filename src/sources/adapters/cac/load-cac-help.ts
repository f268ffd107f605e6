import * as cacHelp from "./cac-help.ts";

/**
 * The code that reads and draws a program. The built package loads that file at the first call, since most
 * runs show no help.
 */
export function loadCacHelp(): typeof cacHelp {
  return cacHelp;
}
