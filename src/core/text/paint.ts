import { hyperlinkOf, hyperlinkTo, splitAtEscapes } from "../box/escape-sequences.ts";
import { safeHref, splitAtAddresses } from "./address.ts";
import type { LayoutContext } from "./context.ts";
import type { Run, Span, Styling } from "./run.ts";

const RESET = "\x1b[0m";

const linked = (text: string, href: string | undefined): string =>
  href ? hyperlinkTo(href) + text + hyperlinkTo("") : text;

/** Text in an author's own colours and link, which end with it. */
function withAuthorsEscapes(text: string, escapes: string): string {
  const opensLink = splitAtEscapes(escapes).some((part) => hyperlinkOf(part.text) !== undefined);
  return escapes + text + RESET + (opensLink ? hyperlinkTo("") : "");
}

/** The address of the innermost link around some text, of those that are safe to follow. */
function hrefOf(styling: Styling | undefined): string | undefined {
  return styling && ((styling.box.href && safeHref(styling.box.href)) ?? hrefOf(styling.outer));
}

function paintSpan(text: string, { styling, escapes }: Span, { theme, hyperlinks }: LayoutContext): string {
  let painted = escapes ? withAuthorsEscapes(text, escapes) : text;
  const href = hrefOf(styling);
  if (hyperlinks && href) painted = linked(painted, href);
  else if (hyperlinks && !escapes)
    painted = splitAtAddresses(text)
      .map((part) => linked(part.text, part.href))
      .join("");
  for (let around = styling; around; around = around.outer) {
    painted = (around.box.role && theme?.[around.box.role]?.(painted)) || painted;
  }
  return painted;
}

/** Joins neighbours that are styled alike, so that no colour is closed only to be opened again. */
function mergeAlike(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (last && last.styling === span.styling && last.escapes === span.escapes)
      merged[merged.length - 1] = { ...last, end: span.end };
    else merged.push(span);
  }
  return merged;
}

/** Gives the text of a run from `start` to `end`, in colour if that is on, with every style that it opens closed. */
export type Painter = (start: number, end: number) => string;

/** The painter goes through the run once, so its lines must be asked for from first to last. */
export function createPainter({ text, spans: all }: Run, context: LayoutContext): Painter {
  if (!context.theme) return (start, end) => text.slice(start, end);
  const spans = mergeAlike(all);
  let next = 0;
  return (start, end) => {
    let painted = "";
    for (let span = spans[next]; span; span = spans[++next]) {
      const part = text.slice(Math.max(start, span.start), Math.min(end, span.end));
      if (part) painted += paintSpan(part, span, context);
      if (span.end > end) break;
    }
    return painted;
  };
}
