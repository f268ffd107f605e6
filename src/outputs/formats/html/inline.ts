import { withoutControls } from "../../../core/internal.ts";
import { isCode, type Piece, type TextLine } from "../document/pieces.ts";
import { hrefOf, type Site } from "../document/site.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const TAGS: ReadonlyMap<string, string> = new Map([
  ["strong", "strong"],
  ["emphasis", "em"],
]);
/** The element around these already says what they are. */
const IMPLIED_ROLES: ReadonlySet<string> = new Set(["title", "heading", "link"]);

export function escapeHtml(text: string): string {
  // XML refuses a noncharacter, and HTML calls it an error.
  return withoutControls(text)
    .replace(/\p{Noncharacter_Code_Point}/gu, "")
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");
}

function markUp(piece: Piece, isInCode: boolean): string {
  let html = escapeHtml(piece.text);
  for (const role of piece.roles) if (TAGS.has(role)) html = `<${TAGS.get(role)}>${html}</${TAGS.get(role)}>`;
  const classes = piece.roles.filter((role) => !TAGS.has(role) && !IMPLIED_ROLES.has(role)).join(" ");
  const tag = isCode(piece) && !isInCode ? "code" : "span";
  return classes ? `<${tag} class="${escapeHtml(classes)}">${html}</${tag}>` : html;
}

/** `isInCode` says that the line is already inside a `code` element. */
export function inline(line: TextLine, site: Site, isInCode: boolean = false): string {
  const hrefs = line.map((piece) => hrefOf(piece, site));
  return line
    .map((piece, index) => {
      const href = hrefs[index];
      const open = href && href !== hrefs[index - 1] ? `<a href="${escapeHtml(href)}">` : "";
      return open + markUp(piece, isInCode) + (href && href !== hrefs[index + 1] ? "</a>" : "");
    })
    .join("");
}
