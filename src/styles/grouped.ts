import {
  type Box,
  clip,
  firstSentence,
  groupMembers,
  horizontal,
  type Page,
  prose,
  rule,
  type Style,
  section,
  styled,
  table,
  vertical,
} from "../index.ts";

const byName = (a: Page, b: Page): number => Number(a.name > b.name) - Number(a.name < b.name);

/** The look of sopt: commands sorted under their groups between rules, and required arguments apart. */
export const grouped: Style = (renderer) =>
  renderer
    .override("title", (page, { base }) => (page.summary ? base({ ...page, version: undefined }) : ""))
    .override("usage", (page, { base, show, setting }) => {
      const version =
        page.version && horizontal([show("heading", setting("labels").version), page.version], { gap: 1 });
      return vertical([base(page), version, rule("-")]);
    })
    .override("commands", (page, { show, setting }) => {
      const groups = groupMembers(page.commands, setting("labels").commands).sort(
        (a, b) => Number(a.title > b.title) - Number(a.title < b.title),
      );
      // Every group puts its descriptions in the same column.
      const column =
        2 +
        page.commands.reduce(
          (most, { name, aliases }) => Math.max(most, [name, ...aliases].join(", ").length),
          0,
        ) +
        2;
      const blocks = groups.flatMap(({ title, description, members }): Box[] => {
        const rows = members.toSorted(byName).map((command) => show("command-summary", command));
        const list = table(rows, { column, ...setting("table") });
        return [
          section(show("heading", title), vertical([styled("note", prose(description)), list])),
          rule("-"),
        ];
      });
      return vertical(blocks);
    })
    .override("command-summary", (page, { base }) => {
      const [name = "", text] = base({ ...page, summary: firstSentence(page.summary || page.description) });
      return [name, clip(text)];
    })
    .override("sections", (page, { base }) =>
      base({ ...page, options: page.options.filter((option) => !option.required), commands: [] }),
    )
    .override("arguments", () => "")
    .override("options", (page, { base, setting }) => {
      const { requiredArguments, optionalArguments } = setting("labels");
      const required = page.options
        .filter((option) => option.required)
        .map((option) => ({ ...option, group: requiredArguments }));
      const optional = page.options
        .filter((option) => !option.required)
        .map((option) => ({ ...option, group: option.group || optionalArguments }));
      return base({ ...page, options: [...required, ...optional] });
    })
    .override("option-notes", (option, { base }) => base({ ...option, required: false }));
