import type { Box } from "../box/box.ts";
import { forMedium } from "../box/resolve.ts";
import { DEFAULT_WIDTH, type TextOptions, type Theme } from "./frame.ts";
import { layout } from "./layout.ts";
import { toText } from "./lines.ts";
import { sharedColumn } from "./table-widths.ts";
import { defaultTheme } from "./theme.ts";

/** A box as terminal text, without a final newline. */
export function renderBox(
  box: Box,
  options: TextOptions & { readonly theme?: Theme | undefined } = {},
): string {
  const { width = DEFAULT_WIDTH, color, theme = defaultTheme, hyperlinks = false, ascii = false } = options;
  if (width !== Infinity && !(Number.isInteger(width) && width >= 1)) {
    throw new RangeError(`width: expected a whole number from 1 up, or Infinity, got ${width}`);
  }
  const wishes: number[] = [];
  const frame = {
    limit: width,
    theme: color ? theme : undefined,
    hyperlinks,
    ascii,
    look: undefined,
    left: 0,
    shared: wishes,
  };
  const shown = forMedium(box, "terminal", width, Boolean(color));
  let lines = layout(shown, width, frame);
  if (wishes.length > 1) lines = layout(shown, width, { ...frame, shared: sharedColumn(wishes, width) });
  return lines.map(toText).join("\n");
}
