export { classic } from "./classic.ts";
export { compact } from "./compact.ts";
export { grouped } from "./grouped.ts";
export { manual } from "./manual.ts";
export { panels } from "./panels.ts";
export { themes } from "./themes.ts";
export { tree } from "./tree.ts";
