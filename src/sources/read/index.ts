export { type HelpTextOptions, readHelpText } from "./printed/read-help-text.ts";
export { type ReadOptions, readProgram } from "./read-program.ts";
