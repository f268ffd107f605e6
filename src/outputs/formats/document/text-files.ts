import type { Box, Drawing } from "../../../core/index.ts";
import { descendants } from "../../../core/internal.ts";
import { createNamer } from "./site.ts";

/**
 * A text file for the drawing's page and for each command below, as a map from a name such as `kiln-fire.txt`
 * to the content.
 */
export function textFiles({ page, draw }: Drawing, toText: (box: Box) => string): Map<string, string> {
  const nameOf = createNamer();
  return new Map(
    [page, ...descendants(page)].map((each) => [
      `${nameOf(each.path.join("-"))}.txt`,
      `${toText(draw({ ...each, selected: true }))}\n`,
    ]),
  );
}
