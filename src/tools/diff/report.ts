import { type Box, horizontal, section, styled, table, vertical } from "../../core/index.ts";
import { type Change, LEVELS } from "./change.ts";

const FLAG = /((?<=^| )--?[^\s,;:]+)/;

/** A section for each level, with a row for each change. */
export function drawChanges(changes: readonly Change[], program: string): Box {
  const sections = LEVELS.map((level) => {
    const rows = changes
      .filter((change) => change.level === level)
      .map(({ path, message }) => [
        styled("command", [program, ...path].join(" ").trim()),
        horizontal(message.split(FLAG).map((part, index) => (index % 2 === 1 ? styled("flag", part) : part))),
      ]);
    const heading = `${level.replace(/^./, (first) => first.toUpperCase())} (${rows.length}):`;
    return section(styled(level === "breaking" ? "error" : "heading", heading), table(rows));
  });
  return vertical(sections, { gap: 1 }) || "No changes.";
}
