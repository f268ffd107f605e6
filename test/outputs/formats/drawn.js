// Renders a page that is drawn by hand, so that a test can put any box before a format.
import { createRenderer } from "helpwright";
import { markdown } from "helpwright/formats";

/** Renders `drawing`, a box or a `page` display, as the page of `help`. The default help has no name, and so no title. */
export const renderDrawn = (drawing, format, help = {}, options = {}) =>
  createRenderer()
    .override("page", typeof drawing === "function" ? drawing : () => drawing)
    .render(help, { format, ...options });

const text = (line) => line.map((segment) => segment.text).join("");
const lines = (all) => all.map(text).join(" / ");

function term(line, anchor) {
  const target = line.find((segment) => segment.target)?.target;
  return [text(line), anchor && `#${anchor}`, target && `→ ${target.join(" ")}`].filter(Boolean).join(" ");
}

const items = (all) => all.map((item) => `${term(item.term, item.anchor)}: ${sketch(item.body)}`).join("; ");

const SKETCHES = {
  title: ({ name, tagline }) => `title(${[text(name), lines(tagline)].filter(Boolean).join(": ")})`,
  paragraph: (part) => `text(${lines(part.lines)})`,
  code: (part) => `code(${lines(part.lines)})`,
  usage: (part) => `usage(${part.lines.map((line) => line.map(text).join("·")).join(" / ")})`,
  list: (part) => `list(${items(part.items)})`,
  bullets: (part) => `bullets(${items(part.items)})`,
  grid: ({ rows, anchors }) =>
    `grid(${rows.map(([first, ...rest], row) => [term(first, anchors[row]?.anchor), ...rest.map(text)].join(", ")).join("; ")})`,
  section: ({ id, heading, body }) => `section${id ? `#${id}` : ""}[${text(heading)}](${sketch(body)})`,
  chapter: ({ target, body }) => `chapter[${target.join(" ")}](${sketch(body)})`,
  anchor: ({ anchor }) => `anchor(${anchor})`,
};

const sketch = (parts) => parts.map((part) => SKETCHES[part.kind](part)).join(" ");

/**
 * A format that writes the outline on one line: `section[Options](list(--vent #--vent: text(Open)))`.
 * A slash separates lines, `#` comes before an anchor and `→` before the command that a term links to.
 */
export const outline = { ...markdown, writeDocument: ({ parts }) => sketch(parts) };
