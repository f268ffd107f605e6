import type { Box, Override } from "../../core/index.ts";
import { sectionBody, withoutColon } from "./shared.ts";

// A style changes what the display beneath it drew, and does not draw afresh, so that earlier overrides stay.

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

/** Sections in another shape. Their descriptions are as wide as their content. */
export const sectionsAs =
  (shape: (heading: Box, content: Box) => Box): Override<"section"> =>
  (titled, context) =>
    mapSections(
      context.base({ ...titled, description: undefined, content: sectionBody(titled, context) }),
      ({ heading, content }) => shape(heading, content),
    );

/** The usage lines as a section like any other, under one of the labels. */
export const usageSection =
  (label: "usage" | "synopsis"): Override<"usage"> =>
  (page, { base, show, setting }) =>
    mapSections(base(page), (found) =>
      found.kind === "section" && found.runIn
        ? show("section", { id: "usage", title: setting("labels")[label], content: found.content })
        : found,
    );
