import type { Catalog } from "../../core/internal.ts";
import { isBuiltInStyle } from "../../looks/styles/built-in.ts";

export type Change = NonNullable<ReturnType<Catalog["get"]>>["changes"][number];

/** Whether an override is the author's, and not part of a built-in style. */
export const isOwnChange = ({ styles = [] }: Change): boolean => !styles.some(isBuiltInStyle);
