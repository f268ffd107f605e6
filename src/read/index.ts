export { type ReadOptions, readProgram } from "./read-program.ts";
