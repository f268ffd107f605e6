import { type Box, horizontal, section, styled, table, vertical } from "../../core/index.ts";
import type { Change } from "./change.ts";
import { isNotCompared } from "./findings.ts";

const FLAG = /((?<=^| )--?[^\s,;:]+)/;

const HEADINGS = ["breaking", "not compared", "compatible", "wording"] as const;
const headingOf = (change: Change): string => (isNotCompared(change) ? "not compared" : change.level);

/** A section for each level and one for what is not compared, with a row for each change. */
export function drawChanges(changes: readonly Change[], program: string): Box {
  const sections = HEADINGS.map((title) => {
    const rows = changes
      .filter((change) => headingOf(change) === title)
      .map(({ path, message }) => [
        styled("command", [program, ...path].join(" ").trim()),
        horizontal(message.split(FLAG).map((part, index) => (index % 2 === 1 ? styled("flag", part) : part))),
      ]);
    const heading = `${title.replace(/^./, (first) => first.toUpperCase())} (${rows.length}):`;
    return section(styled(title === "breaking" ? "error" : "heading", heading), table(rows));
  });
  return vertical(sections, { gap: 1 }) || "No changes.";
}
