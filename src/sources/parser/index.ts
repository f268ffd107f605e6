export type { Declaration, Declaring } from "./declare/declaration.ts";
export { fail } from "./declare/fail.ts";
export { flag, pick } from "./declare/flags.ts";
export { option } from "./declare/option.ts";
export { argument, command } from "./declare/positionals.ts";
export {
  boolean,
  existingDirectory,
  existingFile,
  existingPath,
  int,
  listOf,
  number,
  oneOf,
  string,
  tupleOf,
  type ValueType,
  validPath,
} from "./declare/value-types.ts";
export { program } from "./program.ts";
export type { ParseResult, Program } from "./types.ts";
