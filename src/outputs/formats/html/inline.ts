import { withoutControls } from "../../../core/internal.ts";
import { hrefOf, type SiteMap } from "../document/site.ts";
import { isCode, type Segment, type TextLine } from "../document/text-line.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const TAGS: ReadonlyMap<string, string> = new Map([
  ["strong", "strong"],
  ["emphasis", "em"],
]);
/**
 * Roles that get no CSS class, since their text is inside an element that says the same, such as `h2` or `a`.
 */
const IMPLIED_ROLES: ReadonlySet<string> = new Set(["title", "heading", "link"]);

export function escapeHtml(text: string): string {
  // A noncharacter such as U+FFFF is an error in HTML, and makes an SVG file unreadable.
  return withoutControls(text)
    .replace(/\p{Noncharacter_Code_Point}/gu, "")
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");
}

function segmentToHtml(segment: Segment, codeTag: "code" | "span"): string {
  let html = escapeHtml(segment.text);
  for (const role of segment.roles)
    if (TAGS.has(role)) html = `<${TAGS.get(role)}>${html}</${TAGS.get(role)}>`;
  const classes = segment.roles.filter((role) => !TAGS.has(role) && !IMPLIED_ROLES.has(role)).join(" ");
  const tag = isCode(segment) ? codeTag : "span";
  return classes ? `<${tag} class="${escapeHtml(classes)}">${html}</${tag}>` : html;
}

function segmentsToHtml(line: TextLine, site: SiteMap, codeTag: "code" | "span"): string {
  const hrefs = line.map((segment) => hrefOf(segment, site));
  return line
    .map((segment, index) => {
      const href = hrefs[index];
      const open = href && href !== hrefs[index - 1] ? `<a href="${escapeHtml(href)}">` : "";
      return open + segmentToHtml(segment, codeTag) + (href && href !== hrefs[index + 1] ? "</a>" : "");
    })
    .join("");
}

/**
 * A line of running text, with its links. Each flag, command or placeholder in the line gets a `code`
 * element.
 */
export const lineToHtml = (line: TextLine, site: SiteMap): string => segmentsToHtml(line, site, "code");

/**
 * A line that the caller puts inside a `code` element, so that the line's flags need no such element of their
 * own.
 */
export const codeLineToHtml = (line: TextLine, site: SiteMap): string => segmentsToHtml(line, site, "span");
