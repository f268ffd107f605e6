import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { failureAt } from "../read/failure.ts";

/** A module's exports, the default first. */
export async function importValues(path: string): Promise<unknown[]> {
  const { argv } = process;
  // A program that parses as it loads must not see this command's arguments.
  process.argv = [process.execPath, resolve(path)];
  try {
    statSync(path);
    const { default: main, ...named } = await import(pathToFileURL(resolve(path)).href);
    return await Promise.all(
      [main?.__esModule ? main.default : main, ...Object.values(named)].filter(Boolean),
    );
  } catch (cause) {
    throw failureAt(path, cause);
  } finally {
    process.argv = argv;
  }
}
