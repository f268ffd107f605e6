import type { Labels, Renderer } from "../../core/index.ts";
import { createRenderer, englishLabels, type RendererOption, serviceId } from "../../core/internal.ts";

/** The labels of a hook's renderer, if it has one. */
export const labelsOf = (renderer: RendererOption["renderer"]): Labels =>
  renderer?.container.get(serviceId("labels")) ?? englishLabels;

/** A hook's renderer, with the words that the author gave to the parser. A label that the renderer sets is kept. */
export function withParsersLabels(renderer: RendererOption["renderer"], words: Partial<Labels>): Renderer {
  const current = labelsOf(renderer);
  const isUnset = (label: keyof Labels): boolean => current[label] === englishLabels[label];
  const labels = Object.entries(words).filter(([label]) => isUnset(label as keyof Labels));
  return createRenderer({ container: renderer?.container }).set("labels", Object.fromEntries(labels));
}
