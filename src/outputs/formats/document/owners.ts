// A user's display may list a subcommand's options on the page of a command above. That subcommand is their
// owner.

import type { Option, Page } from "../../../core/index.ts";
import { descendants, ownAndInheritedOptions, type Target } from "../../../core/internal.ts";
import { withSubcommandAnchors } from "./anchors.ts";
import { pageAt } from "./chapters.ts";
import { prefixedAnchor } from "./ids.ts";
import { type Item, isSection, mapParts, type Part } from "./parts.ts";

/**
 * What identifies an option. A display may pass on a copy such as `{ ...option, description }`, which shares
 * the `flags` array.
 */
const keyOf = (option: Option): object => option.flags ?? option;

/**
 * Each option's row asks for the keys of all the page's options. Without this cache, n rows would take n²
 * steps.
 */
const ownKeys = new WeakMap<Page["options"], ReadonlySet<object>>();

/**
 * The path of the command below `page` that has this option, or `undefined` if the option is the page's own
 * or inherited.
 */
export function ownerBelow(option: Option, page: Page | undefined): Target | undefined {
  if (!page?.commands.length) return undefined;
  const own = ownKeys.get(page.options) ?? new Set(ownAndInheritedOptions(page).map(keyOf));
  ownKeys.set(page.options, own);
  const key = keyOf(option);
  if (own.has(key)) return undefined;
  return descendants(page).find(({ options }) => options.some((each) => keyOf(each) === key))?.path;
}

/** Changes each item of the lists that stand in the parts or in their sections. */
function mapItems(parts: readonly Part[], change: (item: Item) => Item): Part[] {
  return mapParts(parts, isSection, (part) =>
    part.kind === "list" ? { ...part, items: part.items.map(change) } : part,
  );
}

/**
 * The subcommand that an item links to, if the item has a list inside it, which may be of that subcommand's
 * options.
 */
function subcommandWithList({ term, body }: Item, page: Page): Page | undefined {
  const target = term.find((segment) => segment.target)?.target;
  const command = target && body.some(({ kind }) => kind === "list") && pageAt(target, page);
  return command && command.path.length > page.path.length ? command : undefined;
}

/**
 * Puts a subcommand's name into the anchors of its options: on the page of `kiln`, the `--help` of
 * `kiln fire` gets the anchor `fire--help`, which leaves `--help` for the page's own. An option listed inside
 * a subcommand's row is that subcommand's. If the subcommand's path is in `chapters`, its options get no
 * anchor here, since its chapter has them.
 */
export function withOwners(
  parts: readonly Part[],
  page: Page,
  chapters: ReadonlySet<Target>,
): readonly Part[] {
  if (page.commands.length === 0) return parts;
  const visit = (item: Item, enclosing: Target | undefined): Item => {
    const command = subcommandWithList(item, page);
    if (command) {
      const anchored = withSubcommandAnchors(item.body, command);
      return { ...item, body: mapItems(anchored, (inner) => visit(inner, command.path)) };
    }
    const body = mapItems(item.body, (inner) => visit(inner, enclosing));
    const owner = enclosing ?? item.owner;
    const name = item.anchor ?? item.option;
    if (!owner || !name) return { ...item, body };
    const anchor = prefixedAnchor(owner.slice(page.path.length).join("-"), name);
    return { ...item, body, owner, option: undefined, anchor: chapters.has(owner) ? undefined : anchor };
  };
  return mapItems(parts, (item) => visit(item, undefined));
}
