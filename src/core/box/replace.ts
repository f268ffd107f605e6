import { type Box, isBox, type MaybeBox, type Medium } from "./box.ts";
import { splitAtEscapes } from "./escape-sequences.ts";
import { only } from "./only.ts";
import { horizontal } from "./stack.ts";
import { mapChildren } from "./transform.ts";

/** Text, in which `$&` and `$1` stand for what was found; a box; or a function of the match and its groups. */
export type Replacement = MaybeBox | ((found: string, ...groups: string[]) => MaybeBox);

/**
 * One string in a box, by its offsets in the box's whole text. `depth` counts the roles around it. An empty slot
 * stands just before and after each role, so that a replacement can be put outside the role.
 */
interface Slot {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly box: Box;
  /** The index of the slot that takes `box`. */
  readonly slot: number;
}

function separatorOf(box: Exclude<Box, string>): string {
  if (box.kind === "horizontal") return " ".repeat(box.gap);
  return box.kind === "flow" ? " " : box.kind === "title" ? " - " : "\n";
}

/**
 * Replaces the text of each slot in a box, in reading order. `between` is called with the spaces and line breaks
 * that the layout puts between slots.
 */
function mapSlots(
  whole: Box,
  map: (text: string, depth: number) => Box,
  between?: (text: string) => void,
): Box {
  const visit = (box: Box, depth: number): Box => {
    if (typeof box === "string") {
      const pieces = splitAtEscapes(box).map(({ text, isEscape }) => (isEscape ? text : map(text, depth)));
      return pieces.every((piece) => typeof piece === "string") ? pieces.join("") : horizontal(pieces);
    }
    if (box.kind === "text" && box.role && !String(box).includes("\n"))
      return horizontal([
        map("", depth),
        mapChildren(box, (inner) => visit(inner, depth + 1)),
        map("", depth),
      ]);
    let count = 0;
    return mapChildren(box, (child) => {
      if (child && count++ > 0) between?.(separatorOf(box));
      return visit(child, depth);
    });
  };
  return visit(whole, 0);
}

/**
 * The index of the slot that takes a replacement: of those that the match touches, the one with the fewest roles. So
 * a match that is half bold is replaced by plain text.
 */
function slotFor(slots: readonly Slot[], start: number, end: number): number {
  let found = -1;
  for (const [index, slot] of slots.entries()) {
    const touches =
      start === end ? slot.start <= start && start <= slot.end : slot.start < end && start < slot.end;
    if (touches && slot.depth < (slots[found]?.depth ?? Infinity)) found = index;
  }
  return found;
}

function draw(replacement: Replacement, match: RegExpExecArray): Box {
  const [found, ...groups] = Array.from(match, (group) => group ?? "");
  if (typeof replacement === "function") return replacement(found as string, ...groups) || "";
  if (typeof replacement !== "string") return replacement || "";
  return replacement.replace(/\$([$&1-9])/g, (all, key: string) =>
    key === "$" ? key : key === "&" ? match[0] : (groups[Number(key) - 1] ?? all),
  );
}

/** The source of a pattern that matches exactly this text. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

function matchesIn(text: string, pattern: string | RegExp): RegExpExecArray[] {
  const search = new RegExp(typeof pattern === "string" ? escapeRegExp(pattern) : pattern);
  return search.global ? [...text.matchAll(search)] : [search.exec(text)].filter((match) => match !== null);
}

function replaceIn(box: Box, pattern: string | RegExp, replacement: Replacement): Box {
  let text = "";
  const slots: Slot[] = [];
  const read = (more: string): string => {
    text += more;
    return more;
  };
  mapSlots(
    box,
    (own, depth) => {
      slots.push({ start: text.length, end: text.length + own.length, depth });
      return read(own);
    },
    read,
  );
  const edits = matchesIn(text, pattern).map((match): Edit => {
    const [start, end] = [match.index, match.index + match[0].length];
    return { start, end, box: draw(replacement, match), slot: slotFor(slots, start, end) };
  });
  if (edits.length === 0) return box;
  let index = -1;
  return mapSlots(box, () => {
    const { start, end } = slots[++index] as Slot;
    const pieces: Box[] = [];
    let done = start;
    for (const edit of edits.filter((each) => each.start <= end && start <= each.end)) {
      pieces.push(text.slice(done, Math.max(done, edit.start)), edit.slot === index ? edit.box : "");
      done = Math.max(done, edit.end);
    }
    pieces.push(text.slice(done, Math.max(done, end)));
    return pieces.every((piece) => typeof piece === "string") ? pieces.join("") : horizontal(pieces);
  });
}

function firstCondition(box: Box): Medium | undefined {
  if (typeof box === "string") return undefined;
  let found = box.kind === "only" ? box.medium : undefined;
  mapChildren(box, (child) => {
    found ??= firstCondition(child);
    return child;
  });
  return found;
}

/** A box with each `only` of this condition replaced by what it shows when the condition `holds`, or does not. */
function decided(box: Box, condition: Medium, holds: boolean): Box {
  if (typeof box === "string") return box;
  if (box.kind !== "only" || JSON.stringify(box.medium) !== JSON.stringify(condition))
    return mapChildren(box, (child) => decided(child, condition, holds));
  return decided(holds ? box.content : (box.otherwise ?? ""), condition, holds);
}

export function replaceText(box: MaybeBox, pattern: string | RegExp, replacement: Replacement): Box {
  if (!box) return "";
  if (!isBox(box)) {
    const cure = Array.isArray(box)
      ? "call it for one cell"
      : 'for an author\'s text, pass show("prose", text)';
    throw new TypeError(`replaceText: expected a string or a box: ${cure}.`);
  }
  // With `only` in it, a box reads differently in each kind of output, so each version is searched by itself.
  const condition = firstCondition(box);
  if (!condition) return replaceIn(box, pattern, replacement);
  const [content, otherwise] = [true, false].map((holds) =>
    replaceText(decided(box, condition, holds), pattern, replacement),
  );
  return only(condition, content, otherwise);
}
