import type { Box, MaybeBox, Medium } from "./box.ts";
import { asText } from "./plain.ts";

function isValid(condition: Medium): boolean {
  if (typeof condition === "string") return ["terminal", "document", "color"].includes(condition);
  const limits = Object.entries(condition ?? {});
  return (
    limits.length > 0 &&
    limits.every(
      ([name, width = 0]) => /^m(in|ax)Width$/.test(name) && typeof width === "number" && width >= 0,
    )
  );
}

/**
 * Content for one kind of output, and `otherwise` for the rest. The format decides, and widths are
 * those of the whole line. A document is wide and has no colour.
 *
 * @example
 * renderer.override("option-notes", (option, { base }) => only({ minWidth: 60 }, base(option)));
 */
export function only(condition: Medium, content: MaybeBox, otherwise?: MaybeBox): Box {
  if (!isValid(condition)) {
    throw new TypeError(
      `only: expected "terminal" or "document", "color", { minWidth } or { maxWidth }, got ${JSON.stringify(condition)}`,
    );
  }
  if (!content && !otherwise) return "";
  return {
    kind: "only",
    medium: condition,
    content: content || "",
    ...(otherwise && { otherwise }),
    toString: asText,
  };
}
