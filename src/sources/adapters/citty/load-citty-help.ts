import * as cittyHelp from "./citty-help.ts";

/**
 * The code that reads and draws a program. The built package loads that file at the first call, since most
 * runs show no help.
 */
export function loadCittyHelp(): typeof cittyHelp {
  return cittyHelp;
}
