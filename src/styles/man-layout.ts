import {
  type Box,
  type DisplayContext,
  horizontal,
  link,
  type Option,
  type Page,
  type Style,
  section,
  separate,
  styled,
  table,
  vertical,
} from "../index.ts";

const SUBSECTION_INDENT = 3;

const pageName = (page: Page): string => page.path.join("-");

function startsWithHeading(box: Box | undefined): boolean {
  if (typeof box !== "object") return false;
  if (box.kind === "text") return startsWithHeading(box.content);
  return box.kind === "vertical" ? startsWithHeading(box.children[0]) : "heading" in box;
}

function optionsIn({
  options = [],
  branches = [],
}: Pick<Page["branches"][number], "options" | "branches">): Option[] {
  return [...options, ...branches.flatMap(optionsIn)];
}

function environment(page: Page, { setting }: DisplayContext): Box {
  const [before, after] = setting("labels").sameAs.split("{option}");
  const rows = [...optionsIn(page), ...(page.selected ? page.inherited : [])]
    .filter((option) => option.env)
    .map(({ env, flags, metavar }) => [
      styled("strong", env),
      horizontal([before, styled("flag", flags?.at(-1) ?? String(metavar)), after]),
    ]);
  return table(rows, setting("table"));
}

function seeAlso(page: Page, manualSection: string): Box {
  const related = [...(page.parent ? [page.parent] : []), ...(page.all ? [] : page.commands)];
  return separate(
    ", ",
    related.map((other) =>
      horizontal([link(styled("reference", pageName(other)), other.path), `(${manualSection})`]),
    ),
  );
}

/** The sections of a man page in their usual order. The `man` format and the `manual` style share it. */
export const manLayout =
  (manualSection: string): Style =>
  (renderer) =>
    renderer
      .set("long", true)
      .override("heading", (words, { base, setting }) => {
        const { usage, synopsis } = setting("labels");
        return base(words.toLowerCase() === usage.toLowerCase() ? synopsis : words);
      })
      .override("layout", (page, context) => {
        const { show, setting } = context;
        const labels = setting("labels");
        const titled = (title: string, content: Box): Box => show("section", { title, content });
        const text = vertical([show("header", page), show("description", page)], { gap: 1 });
        const isOwnPage = page.selected;
        // NAME is what whatis reads, so it holds the page's name and no version.
        const name = isOwnPage
          ? titled(labels.name, show("title", { ...page, path: [pageName(page)], version: undefined }))
          : show("title", page);
        const usage = show("usage", page);
        const parts = [
          name,
          startsWithHeading(usage) ? usage : titled(labels.synopsis, usage),
          titled(labels.description, text),
          show("commands", page),
          show("arguments", page),
          show("options", page),
          section("", show("branches", page), { indent: SUBSECTION_INDENT }),
          show("inherited-options", page),
          titled(labels.environment, environment(page, context)),
          show("examples", page),
          show("sections", page),
          titled(labels.notes, show("footer", page)),
          isOwnPage && titled(labels.seeAlso, seeAlso(page, manualSection)),
        ];
        return vertical(parts, { gap: 1 });
      });
