// Shows a page's terminal text, and lets the reader choose a part of it with the pointer or the arrow keys.
import type { Screen, Span } from "../protocol.ts";
import { byId, element } from "./dom.ts";

const screen = byId("screen");
let calls: NonNullable<Screen["calls"]> = {};
/** The elements that can be chosen, in reading order: those with visible text that a display drew. */
let spanElements: HTMLElement[] = [];
/**
 * The chosen call, as in "the third call of `option`". A call's number would not do, as it changes when the
 * program is edited.
 */
let chosenPosition: readonly [name: string, nth: number] | undefined;
let chosen: HTMLElement | undefined;

const callOf = (span: HTMLElement): number => Number(span.dataset.call);
const callsNamed = (name: string): number[] =>
  [...new Set(spanElements.map(callOf))].filter((call) => calls[call]?.[0] === name);

/** A display call, then the call that it was made in, and so on outwards. */
function chainOf(call: number | undefined): number[] {
  return call === undefined || !calls[call] ? [] : [call, ...chainOf(calls[call][1] ?? undefined)];
}

/** Gives a class to all the text that a call drew, and takes it from the rest. */
function mark(className: string, call: number | undefined): void {
  for (const span of spanElements)
    span.classList.toggle(className, call !== undefined && chainOf(callOf(span)).includes(call));
}

export const highlight = (call: number | undefined): void => mark("pointed", call);

/** The display calls that drew the chosen text, innermost first. */
export const chosenCalls = (): number[] => chainOf(chosen && callOf(chosen));

function toElement({ text, call, marks = "", color = "", background = "", cells }: Span): Node | string {
  if (call === undefined && !marks && !color && !background && !cells) return text;
  const span = element("span", cells ? `${marks} cells` : marks, text);
  Object.assign(span.style, { color, background, width: cells ? `${cells}ch` : "" });
  if (call !== undefined && text.trim()) {
    span.dataset.call = String(call);
    spanElements.push(span);
  }
  return span;
}

export function showLines({ lines = [], calls: given = {} }: Screen): void {
  [calls, spanElements] = [given, []];
  const rows = document.createDocumentFragment();
  for (const spans of lines) rows.append(element("div", "", ...spans.map(toElement)));
  screen.replaceChildren(rows);
  const call = chosenPosition && callsNamed(chosenPosition[0])[chosenPosition[1]];
  chosen = spanElements.find((span) => callOf(span) === call);
  mark("chosen", call);
}

export function forgetChosen(): void {
  chosenPosition = undefined;
}

/**
 * The element that an arrow key moves to. Left and right go along the text to another call's element. Up and
 * down go to the nearest element on the next line that has any.
 */
function neighbour(key: string): HTMLElement | undefined {
  const from = chosen;
  if (!from) return spanElements[0];
  const at = spanElements.indexOf(from);
  const ahead =
    key === "ArrowRight" || key === "ArrowDown"
      ? spanElements.slice(at + 1)
      : spanElements.slice(0, at).reverse();
  if (key === "ArrowLeft" || key === "ArrowRight") return ahead.find((span) => callOf(span) !== callOf(from));
  const line = ahead.find(({ parentNode }) => parentNode !== from.parentNode)?.parentNode;
  const distance = ({ offsetLeft }: HTMLElement): number => Math.abs(offsetLeft - from.offsetLeft);
  return ahead.filter(({ parentNode }) => parentNode === line).sort((a, b) => distance(a) - distance(b))[0];
}

export function watchPointing(onChoose: () => void): void {
  const spanAt = ({ target }: Event): HTMLElement | undefined => spanElements.find((span) => span === target);
  function choose(span: HTMLElement | undefined): void {
    const [name] = (span && calls[callOf(span)]) ?? [];
    chosen = span;
    chosenPosition = span && name ? [name, callsNamed(name).indexOf(callOf(span))] : undefined;
    mark("chosen", span && callOf(span));
    onChoose();
  }
  screen.addEventListener("pointerover", (event) => {
    const span = spanAt(event);
    highlight(span && callOf(span));
    screen.title = chainOf(span && callOf(span))
      .map((call) => calls[call]?.[0])
      .slice(0, 3)
      .join(" in ");
  });
  screen.addEventListener("pointerleave", () => highlight(undefined));
  screen.addEventListener("click", (event) => choose(spanAt(event)));
  byId("window").addEventListener("keydown", (event) => {
    if (event.key === "Escape") choose(undefined);
    const next = event.key.startsWith("Arrow") && neighbour(event.key);
    if (!next) return;
    event.preventDefault();
    choose(next);
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
}
