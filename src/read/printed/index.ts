export { joinPrinted } from "./join-printed.ts";
export { type HelpTextOptions, readHelpText } from "./read-help-text.ts";
export { type Walked, type WalkOptions, type WalkProgress, walkHelp } from "./walk/walk-help.ts";
