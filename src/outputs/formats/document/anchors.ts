import type { Option, Page } from "../../../core/index.ts";
import { anchorOf, listedOptions, spellings, toList } from "../../../core/internal.ts";
import { type Anchor, type Item, itemsIn, type Part } from "./parts.ts";
import { type TextLine, textOf } from "./pieces.ts";
import { authorsText, openingOf, wordsOf } from "./words.ts";

function anchorsIn(parts: readonly Part[]): (string | undefined)[] {
  return parts.flatMap((part) => {
    if (part.kind === "section") return anchorsIn(part.body);
    return part.kind === "grid" ? part.anchors.map((each) => each?.anchor) : [];
  });
}

/** Whether some text has an option's flag in it, or begins with an argument's name. */
function names(text: string, option: Option): boolean {
  if (!option.flags?.length) {
    const [name] = wordsOf(toList(option.metavar).join(" "));
    return name !== undefined && wordsOf(text)[0] === name;
  }
  const words = text.replaceAll("[no-]", "").split(/[^\p{L}\p{N}_?+@-]+/u);
  return spellings(option).some((flag) =>
    /^[-\w]+$/.test(flag) ? words.includes(flag) : text.includes(flag),
  );
}

function linesOf(part: Part): readonly TextLine[] {
  if (part.kind === "section") return part.id ? [] : [part.heading];
  if (part.kind === "bullets") return part.items.flatMap(({ body }) => body.flatMap(linesOf));
  return part.kind === "paragraph" || part.kind === "code" ? part.lines : [];
}

/** Gives an anchor to each option of a command that its parts show, however they were drawn: in rows, or with `inLines` anywhere. */
export function withAnchors(whole: readonly Part[], page: Page, inLines: boolean = true): readonly Part[] {
  const items = itemsIn(whole);
  const taken = new Set([...items.map(({ anchor }) => anchor), ...anchorsIn(whole)]);
  const options = listedOptions(page);
  const missing = new Set(options.filter((option) => !taken.has(anchorOf(option))));
  if (missing.size === 0 && items.every(({ anchor, option }) => anchor || !option)) return whole;
  const isAuthors = authorsText(page);
  const claim = (matches: (option: Option) => boolean): string | undefined => {
    for (const option of missing) if (matches(option) && missing.delete(option)) return anchorOf(option);
    return undefined;
  };
  const claimNamed = (text: string): string | undefined =>
    claim((option) => names(text, option) && !isAuthors(text));
  const anchored = (item: Item): Item => {
    if (item.anchor || (inLines && item.owner)) return item;
    if (item.option) claim((option) => anchorOf(option) === item.option);
    const isCommand = item.term.some(({ target, roles }) => target || roles.includes("command"));
    const text = textOf(item.term);
    const anchor =
      item.option ??
      claim((option) => !isCommand && names(text, option) && !isAuthors(text + openingOf(item.body)));
    return { ...item, anchor, body: item.body.map(inRows) };
  };
  const inRows = (part: Part): Part => {
    if (part.kind === "section")
      return part.id === "environment" ? part : { ...part, body: part.body.map(inRows) };
    if (part.kind === "list") return { ...part, items: part.items.map(anchored) };
    if (part.kind !== "grid") return part;
    const toAnchor = (anchor: string | undefined): Anchor | undefined =>
      anchor ? { kind: "anchor", anchor } : undefined;
    const anchors = part.rows.map(
      ([first = []], row) => part.anchors[row] ?? toAnchor(claimNamed(textOf(first))),
    );
    return { ...part, anchors };
  };
  // What no row shows is looked for in the text, where a line may have several.
  const inText = (part: Part): Part[] => {
    if (part.kind === "section" && part.id === "usage") return [part];
    const anchors: Anchor[] = [];
    for (const line of linesOf(part)) {
      const text = textOf(line.filter(({ roles }) => !roles.includes("note")));
      for (let anchor = claimNamed(text); anchor; anchor = claimNamed(text))
        anchors.push({ kind: "anchor", anchor });
    }
    return [...anchors, part.kind === "section" ? { ...part, body: part.body.flatMap(inText) } : part];
  };
  const parts = whole.map(inRows);
  return inLines && missing.size > 0 ? parts.flatMap(inText) : parts;
}
