import type { Box } from "../box/box.ts";
import { vertical } from "../box/stack.ts";
import { type Group, groupTitle, type Text } from "../model/help.ts";
import type { Page } from "../model/page.ts";
import type { Displays } from "./contract.ts";
import type { Labels } from "./labels.ts";

interface Member {
  readonly group?: Group | undefined;
}

/** The options or commands under one heading. */
export interface Grouping<Item> {
  readonly title: string;
  readonly description: Text | undefined;
  readonly members: readonly Item[];
}

/** Groups in order of first appearance. Members without a group go under `fallbackTitle`. */
export function groupMembers<Item extends Member>(
  items: readonly Item[],
  fallbackTitle: string,
): Grouping<Item>[] {
  const groups = new Map<string, { title: string; description: Text | undefined; members: Item[] }>();
  for (const item of items) {
    const title = groupTitle(item) ?? fallbackTitle;
    let group = groups.get(title);
    if (!group) {
      group = { title, description: undefined, members: [] };
      groups.set(title, group);
    }
    if (typeof item.group === "object") group.description ??= item.group.description;
    group.members.push(item);
  }
  return [...groups.values()];
}

/** Leaves out the items whose group is the title of an author's section, which lists them itself. */
function withoutClaimed<Item extends Member>(items: readonly Item[], { sections }: Page): Item[] {
  const claimed = new Set<string | undefined>(sections.map(({ title }) => title));
  return items.filter((item) => !claimed.has(groupTitle(item)));
}

/** A section for each group, except those that the author's own sections list. */
export function groupSections<Item extends Member>(
  page: Page,
  items: readonly Item[],
  id: "commands" | "options",
  labels: Labels,
  section: Displays["section"],
  list: (members: readonly Item[]) => Box,
): Box {
  if (items.length === 0) return "";
  const unclaimed = page.sections.length > 0 ? withoutClaimed(items, page) : items;
  // A style may use a label, such as "Required arguments", as a group's title. Its section still gets a fixed id,
  // the same in every language.
  const idOf = (title: string): string => {
    if (title === labels[id] || title === labels.optionalArguments) return id;
    return title === labels.requiredArguments ? "arguments" : `group:${title}`;
  };
  const sections = groupMembers(unclaimed, labels[id]).map(({ title, description, members }) =>
    section({ id: idOf(title), title, description, content: list(members) }),
  );
  return vertical(sections, { gap: 1 });
}
