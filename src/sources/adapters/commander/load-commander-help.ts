import * as commanderHelp from "./commander-help.ts";

/** In the built package, this part of the adapter is loaded at the first call. Most runs show no help. */
export function loadCommanderHelp(): typeof commanderHelp {
  return commanderHelp;
}
