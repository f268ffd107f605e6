import { hyperlinkTo } from "../box/escape-sequences.ts";
import { safeHref, splitAtAddresses } from "./address.ts";
import type { Frame } from "./frame.ts";
import type { Run, Span, Styling } from "./run.ts";

function paintSpan(text: string, { look, escapes }: Span, { theme, hyperlinks }: Frame): string {
  let painted = text;
  if (escapes) painted = `${escapes}${text}\x1b[0m${escapes.includes("\x1b]8;") ? hyperlinkTo("") : ""}`;
  let href: string | undefined;
  for (let at: Styling | undefined = look; at; at = at.outer) href ??= at.box.href && safeHref(at.box.href);
  if (hyperlinks && href) {
    painted = hyperlinkTo(href) + painted + hyperlinkTo("");
  } else if (hyperlinks && !escapes) {
    painted = splitAtAddresses(text)
      .map((part) => (part.href ? hyperlinkTo(part.href) + part.text + hyperlinkTo("") : part.text))
      .join("");
  }
  for (let at: Styling | undefined = look; at; at = at.outer) {
    painted = (at.box.role && theme?.[at.box.role]?.(painted)) || painted;
  }
  return painted;
}

/**
 * Returns a function that cuts a line out of a run and colours it, closing every style that it
 * opens. Lines must be asked for in order.
 */
export function painter({ text, spans }: Run, frame: Frame): (start: number, end: number) => string {
  if (!spans) return (start, end) => text.slice(start, end);
  let next = 0;
  return (start, end) => {
    let painted = "";
    for (let from = start, span = spans[next]; span && from < end; span = spans[next]) {
      let to = span.end;
      // Neighbours that look alike are painted as one.
      for (
        let after = spans[next + 1];
        to < end && after && looksAlike(span, after);
        after = spans[next + 1]
      ) {
        to = after.end;
        next++;
      }
      if (to > from) painted += paintSpan(text.slice(from, Math.min(to, end)), span, frame);
      from = Math.max(from, to);
      if (to <= end) next++;
    }
    return painted;
  };
}

function looksAlike(a: Span, b: Span): boolean {
  return a.look === b.look && a.escapes === b.escapes;
}
