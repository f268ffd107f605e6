export { listDisplays } from "./displays.ts";
export { type ExplainOptions, explain } from "./page.ts";
