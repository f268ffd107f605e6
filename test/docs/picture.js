// The README's picture: real output, with its colour codes turned into SVG.
import { border, createRenderer } from "helpwright";
import { notes } from "../support/index.js";

const COLUMNS = 54;
const CELL = 8.4;
const LINE = 16.5;
const MARGIN = 18;
const LOOKS = { 1: 'font-weight="bold"', 2: 'fill="#8d98a5"', 32: 'fill="#8ddb9c"', 36: 'fill="#6cc7e6"' };

function toSpans(line) {
  const escaped = line.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(" ", "\u00a0");
  return escaped
    .split("\x1b[")
    .reduce(
      (svg, part) =>
        svg + part.replace(/^(\d+)m/, (_, sgr) => (LOOKS[sgr] ? `<tspan ${LOOKS[sgr]}>` : "</tspan>")),
    );
}

export function picture() {
  const after = createRenderer().override("section", ({ title, content }) => border(title, content));
  const panes = [
    ["before", createRenderer()],
    ["after", after],
  ].map(([caption, renderer]) => [
    `\x1b[2m# ${caption}\x1b[22m`,
    ...renderer.render(notes, { width: COLUMNS, color: true }).split("\n"),
  ]);
  const paneWidth = Math.ceil(COLUMNS * CELL) + 2 * MARGIN;
  const height = Math.max(...panes.map(({ length }) => length)) * LINE + 2 * MARGIN;
  const drawn = panes.flatMap((lines, pane) => {
    const left = pane * (paneWidth + MARGIN);
    const texts = lines.map(
      (line, index) =>
        line && `<text x="${left + MARGIN}" y="${MARGIN + (index + 0.75) * LINE}">${toSpans(line)}</text>`,
    );
    return [
      `<rect x="${left}" width="${paneWidth}" height="${height}" rx="8" fill="#171c22"/>`,
      ...texts.filter(Boolean),
    ];
  });
  const frame = `viewBox="0 0 ${2 * paneWidth + MARGIN} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e1e6eb"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>\n<title>A help page before and after one display is swapped</title>\n${drawn.join("\n")}\n</svg>\n`;
}
