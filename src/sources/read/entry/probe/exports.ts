// Finds programs, renderers and styles among the entry file's exports, even if the file was stopped halfway.
import type { Renderer, Style } from "../../../../core/index.ts";

let namespace: object | undefined;

/**
 * Remembers the entry file's module namespace. Without one, the exports of the main CommonJS module are used.
 */
export function noteExports(given: object): void {
  namespace = given;
}

/** The values that the entry file exports, with the default export first. */
export function exportedValues(): unknown[] {
  const owner: object = namespace ?? { default: process.mainModule?.exports };
  const read = (from: object, key: string): unknown => {
    try {
      return Reflect.get(from, key);
    } catch {
      // The export is not initialised, because the program was stopped before its declaration.
      return undefined;
    }
  };
  const valuesOf = (from: object): unknown[] =>
    ["default", ...Object.getOwnPropertyNames(from)].map((key) => read(from, key));
  // In CommonJS the default export is `module.exports`, so the named exports are its fields.
  const main = read(owner, "default");
  const isHolder =
    typeof main === "object" &&
    main !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(main));
  const [inner, ...held] = isHolder ? valuesOf(main) : [];
  return [inner, ...valuesOf(owner), ...(isHolder && !isRenderer(main) ? held : [])].filter(Boolean);
}

const isRenderer = (value: unknown): value is Renderer => typeof Object(value).override === "function";

/**
 * Whether a value could be a style: a function with a parameter, which would be the renderer. A function with
 * no parameter may be the program's `main`, and must not be called.
 */
const isStyle = (value: unknown): value is Style =>
  typeof value === "function" && (value.length > 0 || /^[^)]*\.\.\./.test(String(value)));

/**
 * The first renderer that the entry file exports or, failing that, its first style. A file with a program is
 * not searched for styles, since an exported function there may be a command's action.
 */
export function exportedLook({ hasProgram }: { readonly hasProgram: boolean }): Renderer | Style | undefined {
  const values = exportedValues();
  return values.find(isRenderer) ?? (hasProgram ? undefined : values.find(isStyle));
}
