// What the entry file exports, also while it is still running.
import type { Renderer, Style } from "../../../../core/index.ts";

let namespace: object | undefined;

export function noteExports(given: object): void {
  namespace = given;
}

/** The default first. */
export function exportedValues(): unknown[] {
  const owner: object = namespace ?? { default: process.mainModule?.exports };
  const read = (from: object, key: string): unknown => {
    try {
      return Reflect.get(from, key);
    } catch {
      // It is declared after the place where the program stopped.
      return undefined;
    }
  };
  const valuesOf = (from: object): unknown[] =>
    ["default", ...Object.getOwnPropertyNames(from)].map((key) => read(from, key));
  // In CommonJS the default holds the others.
  const main = read(owner, "default");
  const isHolder =
    typeof main === "object" &&
    main !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(main));
  const [inner, ...held] = isHolder ? valuesOf(main) : [];
  return [inner, ...valuesOf(owner), ...(isHolder && !isRenderer(main) ? held : [])].filter(Boolean);
}

const isRenderer = (value: unknown): value is Renderer => typeof Object(value).override === "function";

/** A style takes a renderer. A function that takes nothing is a program's `main`, and must not be called. */
const isStyle = (value: unknown): value is Style =>
  typeof value === "function" && (value.length > 0 || /^[^)]*\.\.\./.test(String(value)));

/** No function of a file that has a program is taken for a style, since it may be an action. */
export function exportedLook(hasProgram: boolean): Renderer | Style | undefined {
  const values = exportedValues();
  return values.find(isRenderer) ?? (hasProgram ? undefined : values.find(isStyle));
}
