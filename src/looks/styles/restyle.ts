import type { Box, Override } from "../../core/index.ts";
import { sectionBody, withoutColon } from "./shared.ts";

// Overrides that the styles share. Each calls `base` and changes the result, so that a user's earlier override of
// the same display still shows.

type Block = Exclude<Box, string>;
type Section = Extract<Block, { readonly kind: "section" | "border" }>;

function mapInside(box: Block, map: (box: Box) => Box): Box {
  if ("children" in box) return { ...box, children: box.children.map(map) };
  if (box.kind === "only" && box.otherwise)
    return { ...box, content: map(box.content), otherwise: map(box.otherwise) };
  return "content" in box ? { ...box, content: map(box.content) } : box;
}

function mapText(box: Box, map: (text: string) => string): Box {
  return typeof box === "string" ? map(box) : mapInside(box, (inner) => mapText(inner, map));
}

/** The box with its outermost sections replaced. */
export function mapSections(box: Box, map: (section: Section) => Box): Box {
  if (typeof box === "string") return box;
  return "heading" in box ? map(box) : mapInside(box, (inner) => mapSections(inner, map));
}

/** A heading without the colon that was added to its words. */
export const bareHeading: Override<"heading"> = (words, { base }) =>
  words === withoutColon(words) ? mapText(base(words), (text) => text.replace(/(?<=.):$/s, "")) : base(words);

/** A value's name without the angle brackets that were put around it. */
export const barePlaceholder: Override<"placeholder"> = (placeholder, { base }) =>
  mapText(base(placeholder), (text) =>
    text.toLowerCase() === placeholder.name.toLowerCase() ? text : text.replace(/^<(.*)>$/s, "$1"),
  );

/**
 * An override that rebuilds each section with `shape`, such as `border`. The section's description becomes part of
 * its content, so `paragraph-width` does not narrow it.
 */
export const sectionsAs =
  (shape: (heading: Box, content: Box) => Box): Override<"section"> =>
  (titled, context) =>
    mapSections(
      context.base({ ...titled, description: undefined, content: sectionBody(titled, context) }),
      ({ heading, content }) => shape(heading, content),
    );

/**
 * An override that puts the usage lines in an ordinary section under their heading, in place of `Usage: tool ...` on
 * one line.
 */
export const usageSection =
  (label: "usage" | "synopsis"): Override<"usage"> =>
  (page, { base, show, setting }) =>
    mapSections(base(page), (found) =>
      found.kind === "section" && found.runIn
        ? show("section", { id: "usage", title: setting("labels")[label], content: found.content })
        : found,
    );
