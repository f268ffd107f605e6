import type { Option, Page } from "../../../core/index.ts";
import { descendants, ownAndInheritedOptions, type Target } from "../../../core/internal.ts";
import { withAnchors } from "./anchors.ts";
import { pageAt } from "./chapters.ts";
import type { Item, Part } from "./parts.ts";

// A display may list the options of a command on a page above that command's own.

/** Changed copies of an option still share its list of flags. */
const keyOf = (option: Option): object => option.flags ?? option;

const ownKeys = new WeakMap<Page["options"], ReadonlySet<object>>();

/** The path of the command below `page` that has this option, unless the page has it too. */
export function ownerBelow(option: Option, page: Page | undefined): Target | undefined {
  if (!page?.commands.length) return undefined;
  const own = ownKeys.get(page.options) ?? new Set(ownAndInheritedOptions(page).map(keyOf));
  ownKeys.set(page.options, own);
  const key = keyOf(option);
  if (own.has(key)) return undefined;
  return descendants(page).find(({ options }) => options.some((each) => keyOf(each) === key))?.path;
}

function mapItems(parts: readonly Part[], map: (item: Item) => Item): Part[] {
  return parts.map((part) => {
    if (part.kind === "section") return { ...part, body: mapItems(part.body, map) };
    return part.kind === "list" ? { ...part, items: part.items.map(map) } : part;
  });
}

/**
 * Names the anchors of those options after their own command, so that they take none of the page's.
 * A command in `chapters` keeps them for its chapter. What is listed within a command's row is that command's.
 */
export function withOwners(
  parts: readonly Part[],
  page: Page,
  chapters: ReadonlySet<Target>,
): readonly Part[] {
  if (page.commands.length === 0) return parts;
  const visit = (item: Item, within: Target | undefined): Item => {
    const target = item.term.find((piece) => piece.target)?.target;
    const command = target && item.body.some(({ kind }) => kind === "list") && pageAt(target, page);
    if (command && command.path.length > page.path.length)
      return {
        ...item,
        body: mapItems(withAnchors(item.body, command, false), (inner) => visit(inner, command.path)),
      };
    const body = mapItems(item.body, (inner) => visit(inner, within));
    const owner = within ?? item.owner;
    const name = item.anchor ?? item.option;
    if (!owner || !name) return { ...item, body };
    const anchor = owner.slice(page.path.length).join("-") + (name.startsWith("-") ? name : `-${name}`);
    return { ...item, body, owner, option: undefined, anchor: chapters.has(owner) ? undefined : anchor };
  };
  return mapItems(parts, (item) => visit(item, undefined));
}
