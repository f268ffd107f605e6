import type { Medium } from "./box.ts";

/** What a box is being written to. */
export interface Output {
  readonly medium: "terminal" | "document";
  readonly width: number;
  readonly color: boolean;
}

export function isMedium(medium: Medium, output: Output): boolean {
  if (typeof medium === "string") return medium === "color" ? output.color : medium === output.medium;
  return output.width >= (medium.minWidth ?? 0) && output.width <= (medium.maxWidth ?? Infinity);
}
