import {
  arrange,
  type Box,
  brackets,
  chapter,
  commaed,
  horizontal,
  link,
  type Option,
  type Page,
  piped,
  type Style,
  section,
  styled,
  upperCase,
  vertical,
} from "../../core/index.ts";
import { builtIn } from "./built-in.ts";
import { bareHeading, barePlaceholder, sectionsAs, usageSection } from "./restyle.ts";
import { bareValues, fullUsage, leadingFlags, valueNames, withoutColon } from "./shared.ts";

const OBVIOUS_IN_USAGE: ReadonlySet<string> = new Set(["BOOL", "[CHAR]"]);

const nameOf = (page: Page): string => (page.isDefault ? `(${page.name})` : page.name);
const below = (page: Page): Page[] =>
  page.commands.flatMap((command) => [command, ...(page.all ? below(command) : [])]);

/**
 * The option with only its last flag. An optional value is shown after a space, as in `--color [WHEN]`, unless
 * `attached` or the separator says otherwise.
 */
function lastFlag(option: Option, separator: string): Option {
  const isApart = option.optionalValue && separator === " ";
  return {
    ...option,
    flags: option.flags?.slice(-1),
    attached: option.attached ?? (isApart ? false : undefined),
  };
}

/** The look of registry-options: capital headings, every option in the usage line, each command in full. */
export const classic: Style = /* @__PURE__ */ builtIn((renderer) =>
  renderer
    .set("paragraph-width", 50)
    .set("table", { gap: 10, insets: false })
    .set("order", ["options", "branches", "inherited-options", "commands"])
    .override("heading", (words, context) => bareHeading(withoutColon(words), context))
    .override(
      "section",
      sectionsAs((heading, content) => section(upperCase(heading), content, { gap: 1 })),
    )
    .override("usage", usageSection("usage"))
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
    .override("command-detail", (page, { show, setting }) => {
      const headless: Record<string, Box> = {
        title: "",
        usage: show("command-usage", page),
        options: show("command-options", page.options),
        commands: show("command-list", page.commands),
      };
      const body = arrange(
        { ...page, options: [], commands: [] },
        setting("order"),
        (name, shown) => show(name, name === "sections" ? shown : page),
        headless,
      );
      return vertical([show("command-title", page), section("", body)], { gap: 1 });
    })
    .override("command-title", (page, { base }) => base({ ...page, path: page.path.with(-1, nameOf(page)) }))
    .override("command-usage", (page, context) => {
      if (page.usage.length > 0) return context.base(page);
      const options = page.options.toSorted(
        (a, b) => Number(a.trailing ?? false) - Number(b.trailing ?? false),
      );
      const commands = page.commands.map((command) => brackets(styled("command", command.name)));
      return fullUsage(page, options, commands, context);
    })
    .override("command-summary", (page, { base, setting }) => {
      const names = commaed([nameOf(page), ...page.aliases].map((name) => styled("command", name)));
      const options = page.options.length > 0 && brackets(setting("labels").optionsPlaceholder.toUpperCase());
      return [
        horizontal([link(names, page.path), options], { gap: 1 }),
        ...base({ ...page, isDefault: false }).slice(1),
      ];
    })
    .override("option-flag", (option, { base, setting }) =>
      commaed([...leadingFlags(option), base(lastFlag(option, setting("value-separator")))]),
    )
    .override("option-usage", (option, { base, setting }) => {
      const last = base({
        ...lastFlag(option, setting("value-separator")),
        required: true,
        repeatable: false,
      });
      const usage = piped([...leadingFlags(option), last]);
      return usage && horizontal([option.required ? usage : brackets(usage), option.repeatable && "..."]);
    })
    .override("placeholder", barePlaceholder)
    .override("metavar", (option, context) => {
      const names = valueNames(option).map((name) => (name === "[CHAR]" ? "STRING" : name));
      return styled("metavar", bareValues(names, option, context));
    })
    .override("metavar-usage", (option, context) => {
      const names = valueNames(option).filter((name) => !OBVIOUS_IN_USAGE.has(name));
      return styled("metavar", bareValues(names, option, context));
    }),
);
