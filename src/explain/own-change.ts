import type { Catalog } from "../internal.ts";
import * as builtInStyles from "../styles/index.ts";

const builtIn: unknown[] = Object.values(builtInStyles);

/** Whether an override is the author's, and not part of a built-in style. */
export function isOwnChange({
  styles = [],
}: NonNullable<ReturnType<Catalog["get"]>>["changes"][number]): boolean {
  return !styles.some((style) => builtIn.includes(style));
}
