import type { Box, Drawing } from "../../../core/index.ts";
import { descendants } from "../../../core/internal.ts";
import { createNamer } from "./site.ts";

/** One text file for each command, from its name to its content. */
export function textFiles({ page, draw }: Drawing, toText: (box: Box) => string): Map<string, string> {
  const nameOf = createNamer();
  return new Map(
    [page, ...descendants(page)].map((each) => [
      `${nameOf(each.path.join("-"))}.txt`,
      `${toText(draw({ ...each, selected: true }))}\n`,
    ]),
  );
}
