export { fail } from "./fail.ts";
export { flag, pick } from "./flags.ts";
export { option } from "./option.ts";
export { argument, command } from "./positionals.ts";
export { type ParseResult, type Program, program } from "./program.ts";
export type { Declaration, Declaring } from "./spec.ts";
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
} from "./values.ts";
