/** Most runs show no help. The build gives this a form that suits each module system, as it does `loadEngine`. */
export function loadCommanderHelp(): typeof import("./commander-help.ts") {
  return require("./commander-help.ts");
}
