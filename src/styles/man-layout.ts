import {
  arrange,
  type Box,
  type DisplayContext,
  firstSentence,
  horizontal,
  type Labels,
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
import { withoutColon } from "./shared.ts";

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

/** The sections whose titles an author may well use too, with their labels. */
const STANDARD: Readonly<Record<string, keyof Labels>> = {
  description: "description",
  environment: "environment",
  examples: "examples",
  footer: "notes",
  "see-also": "seeAlso",
};

function merge(authored: Box, standard: Box): Box {
  if (
    typeof authored === "string" ||
    typeof standard === "string" ||
    !("heading" in authored && "heading" in standard)
  )
    return vertical([authored, standard], { gap: 1 });
  return { ...standard, content: vertical([authored.content, standard.content], { gap: 1 }) };
}

/** NAME is what whatis reads, so it holds the page's name, a summary, and no version. */
function asName(page: Page): Page {
  return {
    ...page,
    path: [pageName(page)],
    version: undefined,
    summary: page.summary || firstSentence(page.description),
  };
}

/** The sections as a man page has them. The `man` format and the `manual` style share it. */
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
        const titled = (id: string, title: string, content: Box): Box =>
          show("section", { id, title, content });
        const usage = show("usage", page);
        const parts: Record<string, Box> = {
          title: "",
          header: "",
          usage: startsWithHeading(usage) ? usage : titled("usage", labels.synopsis, usage),
          description: titled(
            "description",
            labels.description,
            vertical([show("header", page), show("description", page)], { gap: 1 }),
          ),
          branches: section("", show("branches", page), { indent: SUBSECTION_INDENT }),
          environment: titled("environment", labels.environment, environment(page, context)),
          examples: show("examples", page),
          footer: titled("footer", labels.notes, show("footer", page)),
          "see-also": page.selected ? titled("see-also", labels.seeAlso, seeAlso(page, manualSection)) : "",
        };
        const merged = new Set<unknown>();
        for (const [id, label] of Object.entries(STANDARD)) {
          const own = page.sections.find(
            ({ title }) => withoutColon(title).toLowerCase() === labels[label]?.toLowerCase(),
          );
          if (!own || !parts[id]) continue;
          parts[id] = merge(show("sections", { ...page, sections: [own] }), parts[id]);
          merged.add(own);
        }
        const draw: Parameters<typeof arrange>[2] = (name, shown) =>
          show(
            name,
            name === "sections"
              ? { ...shown, sections: shown.sections.filter((each) => !merged.has(each)) }
              : shown,
          );
        const name = page.selected
          ? titled("title", labels.name, show("title", asName(page)))
          : show("title", page);
        return vertical([name, arrange(page, setting("order"), draw, parts)], { gap: 1 });
      });
