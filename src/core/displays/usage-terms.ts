import type { Box } from "../box/box.ts";
import { horizontal } from "../box/stack.ts";
import { flow } from "../box/text.ts";

/** A usage line, generated or authored. A word never breaks, and may be a flag with its value. */
export type Term =
  | { readonly kind: "word"; readonly box: Box }
  | { readonly kind: "sequence" | "alternative"; readonly terms: readonly Term[] }
  | { readonly kind: keyof typeof MARKS; readonly term: Term };

export const MARKS = {
  optional: ["[", "]"],
  required: ["(", ")"],
  braced: ["{", "}"],
  repeated: ["", "..."],
} as const;

export const word = (box: Box): Term => ({ kind: "word", box });

/** Splits the box that a display drew into the words between which a usage line may break. */
export function words(box: Box): Box[] {
  if (typeof box === "string") return box ? [box] : [];
  const isRow = box.kind === "flow" || (box.kind === "horizontal" && box.gap === 1);
  return isRow ? box.children.flatMap(words) : [box];
}

/**
 * A term as a box. Brackets are joined to the first and last word inside them, and a bar to the word before it, so
 * that no line starts with `]` or `|`.
 */
export function toBox(term: Term, open: string = "", close: string = ""): Box {
  if (term.kind === "word") return horizontal([open, term.box, close]);
  if ("term" in term) return toBox(term.term, open + MARKS[term.kind][0], MARKS[term.kind][1] + close);
  const last = term.terms.length - 1;
  const between = term.kind === "alternative" ? " |" : "";
  const pieces = term.terms.map((each, index) =>
    toBox(each, index === 0 ? open : "", index === last ? close : between),
  );
  return last === 0 ? (pieces[0] as Box) : flow(pieces);
}

/** A whole usage line. When it wraps, it breaks between its outermost terms before it breaks inside one. */
export function usageLine(terms: readonly Term[]): Box {
  return flow(terms.map((term) => toBox(term)));
}
