import type { Box, MaybeBox } from "../box/box.ts";
import type { Replacement } from "../box/replace.ts";
import type { Note } from "../displays/contract.ts";
import type { Labels } from "../displays/labels.ts";
import type { PageOption } from "../model/page.ts";
import { loadEngine } from "./load-engine.ts";

// Only displays call these, so they come with the engine and cost a program's start nothing.

/**
 * The same box with some of its words replaced, as a string's `replace` would. Roles, links and
 * layout stay, and the replacement may be a box.
 *
 * @example
 * renderer.override("prose", (text, { base }) => replaceText(base(text), /--[\w-]+/g, (flag) => styled("flag", flag)));
 */
export function replaceText(box: MaybeBox, pattern: string | RegExp, replacement: Replacement): Box {
  return loadEngine().replaceText(box, pattern, replacement);
}

/**
 * An option's notes, with their values as they are shown, to draw one of them somewhere else.
 *
 * @example
 * const shownDefault = notesOf(option, setting("labels")).find(({ id }) => id === "default")?.value;
 */
export function notesOf(option: PageOption, labels: Labels): Note[] {
  if (!labels) throw new TypeError('notesOf: expected the labels after the option: pass setting("labels").');
  return loadEngine().notesOf(option, labels);
}
