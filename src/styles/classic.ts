import {
  type Box,
  brackets,
  chapter,
  commaed,
  flow,
  horizontal,
  link,
  type Option,
  type Page,
  parens,
  piped,
  prose,
  type Style,
  section,
  styled,
  title,
  vertical,
} from "../index.ts";
import { flagsOf, fullName, isNamed, valueNames, withoutColon } from "./shared.ts";

const OBVIOUS_IN_USAGE: ReadonlySet<string> = new Set(["BOOL", "[CHAR]"]);

const nameOf = (page: Page): Box => (page.isDefault ? parens(page.name) : page.name);
const below = (page: Page): Page[] =>
  page.commands.flatMap((command) => [command, ...(page.all ? below(command) : [])]);

function valueText(option: Option, names: readonly string[]): Box {
  const value = styled("metavar", names.join(" "));
  return option.optionalValue ? brackets(value) : value;
}

/** The look of registry-options: capital headings, every option in the usage line, each command in full. */
export const classic: Style = (renderer) =>
  renderer
    .set("paragraph-width", 50)
    .set("table", { gap: 10, insets: false })
    .override("layout", (page, { show }) => {
      const parts = [
        "title",
        "header",
        "usage",
        "description",
        "options",
        "branches",
        "inherited-options",
        "commands",
        "examples",
        "sections",
        "footer",
      ] as const;
      return vertical(
        parts.map((part) => show(part, page)),
        { gap: 1 },
      );
    })
    .override("heading", (words) => styled("heading", withoutColon(words)))
    .override("section", ({ title, description, content }, { show }) =>
      section(
        show("heading", title.toUpperCase()),
        content && vertical([prose(description), content], { gap: 1 }),
        { gap: 1 },
      ),
    )
    .override("usage", (page, { show, setting }) =>
      show("section", { title: setting("labels").usage, content: show("command-usage", page) }),
    )
    .override("arguments", () => "")
    .override("options", (page, { base, setting }) => {
      const options = page.options.map((option) => ({
        ...option,
        group: option.group || setting("labels").options,
      }));
      return base({ ...page, options });
    })
    .override("subcommands", (page, { show }) =>
      vertical(
        below(page).map((command) => chapter(command.path, show("command-detail", command))),
        { gap: 1 },
      ),
    )
    .override("command-detail", (page, { show }) => {
      const parts = [
        show("header", page),
        show("command-usage", page),
        show("description", page),
        show("command-options", page.options),
        show("branches", page),
        show("command-list", page.commands),
        show("examples", page),
        show("sections", { ...page, options: [], commands: [] }),
        show("footer", page),
      ];
      return vertical([show("command-title", page), section("", vertical(parts, { gap: 1 }))], { gap: 1 });
    })
    .override("command-title", (page) => {
      const name = styled("title", horizontal([...page.path.slice(0, -1), nameOf(page)], { gap: 1 }));
      return title(horizontal([name, page.version], { gap: 1 }), prose(page.summary));
    })
    .override("command-usage", (page, { base, show }) => {
      if (page.usage.length > 0) return base(page);
      const options = page.options.map((option) => show("option-usage", option));
      return flow([
        fullName(page),
        ...options,
        ...page.commands.map((command) => brackets(styled("command", command.name))),
      ]);
    })
    .override("command-summary", (page, { base, setting }) => {
      const names = commaed([nameOf(page), ...page.aliases].map((name) => styled("command", name)));
      const options = page.options.length > 0 && brackets(setting("labels").optionsPlaceholder.toUpperCase());
      return [
        horizontal([link(names, page.path), options], { gap: 1 }),
        ...base({ ...page, isDefault: false }).slice(1),
      ];
    })
    .override("option-flag", (option, { show }) =>
      horizontal(
        [commaed(flagsOf(option)), (option.metavar || !isNamed(option)) && show("metavar", option)],
        { gap: 1 },
      ),
    )
    .override("option-usage", (option, { show }) => {
      const usage = horizontal([piped(flagsOf(option)), option.metavar && show("metavar-usage", option)], {
        gap: 1,
      });
      return usage && horizontal([option.required ? usage : brackets(usage), option.repeatable && "..."]);
    })
    .override("metavar", (option) =>
      valueText(
        option,
        valueNames(option).map((name) => (name === "[CHAR]" ? "STRING" : name)),
      ),
    )
    .override("metavar-usage", (option) =>
      valueText(
        option,
        valueNames(option).filter((name) => !OBVIOUS_IN_USAGE.has(name)),
      ),
    );
