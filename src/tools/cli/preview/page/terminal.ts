// The terminal's text, and pointing at its pieces.
import type { Screen, Span } from "../protocol.ts";
import { byId, element } from "./dom.ts";

const screen = byId("screen");
let calls: NonNullable<Screen["calls"]> = {};
/** The spans with something to see, in reading order. */
let pieces: HTMLElement[] = [];
/** The chosen call, as the nth of its display: its number changes with the program. */
let place: readonly [name: string, nth: number] | undefined;
let chosen: HTMLElement | undefined;

const callOf = (piece: HTMLElement): number => Number(piece.dataset.call);
const callsNamed = (name: string): number[] =>
  [...new Set(pieces.map(callOf))].filter((call) => calls[call]?.[0] === name);

/** Innermost first. */
function chainOf(call: number | undefined): number[] {
  return call === undefined || !calls[call] ? [] : [call, ...chainOf(calls[call][1] ?? undefined)];
}

function mark(className: string, call: number | undefined): void {
  for (const piece of pieces)
    piece.classList.toggle(className, call !== undefined && chainOf(callOf(piece)).includes(call));
}

export const outline = (call: number | undefined): void => mark("pointed", call);

/** The calls that drew the chosen piece. */
export const chosenCalls = (): number[] => chainOf(chosen && callOf(chosen));

function toElement({ text, call, marks = "", color = "", background = "", cells }: Span): Node | string {
  if (call === undefined && !marks && !color && !background && !cells) return text;
  const span = element("span", cells ? `${marks} cells` : marks, text);
  Object.assign(span.style, { color, background, width: cells ? `${cells}ch` : "" });
  if (call !== undefined && text.trim()) {
    span.dataset.call = String(call);
    pieces.push(span);
  }
  return span;
}

export function showLines({ lines = [], calls: given = {} }: Screen): void {
  [calls, pieces] = [given, []];
  const rows = document.createDocumentFragment();
  for (const spans of lines) rows.append(element("div", "", ...spans.map(toElement)));
  screen.replaceChildren(rows);
  const call = place && callsNamed(place[0])[place[1]];
  chosen = pieces.find((piece) => callOf(piece) === call);
  mark("chosen", call);
}

export function forgetChosen(): void {
  place = undefined;
}

/** The next piece in a direction: along the text, or the nearest one on the next line that has any. */
function neighbour(key: string): HTMLElement | undefined {
  const from = chosen;
  if (!from) return pieces[0];
  const at = pieces.indexOf(from);
  const ahead =
    key === "ArrowRight" || key === "ArrowDown" ? pieces.slice(at + 1) : pieces.slice(0, at).reverse();
  if (key === "ArrowLeft" || key === "ArrowRight")
    return ahead.find((piece) => callOf(piece) !== callOf(from));
  const line = ahead.find(({ parentNode }) => parentNode !== from.parentNode)?.parentNode;
  const distance = ({ offsetLeft }: HTMLElement): number => Math.abs(offsetLeft - from.offsetLeft);
  return ahead.filter(({ parentNode }) => parentNode === line).sort((a, b) => distance(a) - distance(b))[0];
}

export function watchPointing(onChoose: () => void): void {
  const pieceAt = ({ target }: Event): HTMLElement | undefined => pieces.find((piece) => piece === target);
  function choose(piece: HTMLElement | undefined): void {
    const [name] = (piece && calls[callOf(piece)]) ?? [];
    chosen = piece;
    place = piece && name ? [name, callsNamed(name).indexOf(callOf(piece))] : undefined;
    mark("chosen", piece && callOf(piece));
    onChoose();
  }
  screen.addEventListener("pointerover", (event) => {
    const piece = pieceAt(event);
    outline(piece && callOf(piece));
    screen.title = chainOf(piece && callOf(piece))
      .map((call) => calls[call]?.[0])
      .slice(0, 3)
      .join(" in ");
  });
  screen.addEventListener("pointerleave", () => outline(undefined));
  screen.addEventListener("click", (event) => choose(pieceAt(event)));
  byId("window").addEventListener("keydown", (event) => {
    if (event.key === "Escape") choose(undefined);
    const next = event.key.startsWith("Arrow") && neighbour(event.key);
    if (!next) return;
    event.preventDefault();
    choose(next);
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
}
