import { join } from "node:path";

/**
 * The path of a file in the package's `dist`, such as "cjs/probe.js". Every bundle that holds this
 * code lies one folder below `dist`.
 */
export function builtFile(name: string): string {
  return join(import.meta.dirname, "..", name);
}
