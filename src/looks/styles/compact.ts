import { horizontal, indent, type Style, styled, vertical } from "../../core/index.ts";
import { builtIn } from "./built-in.ts";
import { barePlaceholder } from "./restyle.ts";
import { bareValues, isNamed, valueNames } from "./shared.ts";

/** The look of the Haskell library optstream: the header, one table of arguments and options, and the footer. */
export const compact: Style = /* @__PURE__ */ builtIn((renderer) =>
  renderer
    .set("table", { gap: 2, insets: false })
    .set("value-separator", "=")
    // In this look the header is where authors put the title and the usage line.
    .override("title", (page, { base }) =>
      page.header.length === 0 || page.summary || page.version ? base(page) : "",
    )
    .override("usage", (page, { base }) =>
      page.usage.length > 0 || (page.name && page.header.length === 0) ? base(page) : "",
    )
    // Under a list of commands, a table without a heading would read as more commands.
    .override("arguments", (page, { base }) => (page.commands.length > 0 ? base(page) : ""))
    .override("options", (page, { base, show }) => {
      if (page.commands.length > 0) return base(page);
      const ungrouped = show(
        "command-options",
        page.options.filter((option) => !option.group),
      );
      return vertical(
        [indent(ungrouped), base({ ...page, options: page.options.filter((option) => option.group) })],
        { gap: 1 },
      );
    })
    .override("placeholder", barePlaceholder)
    .override("metavar", (option, context) =>
      styled(
        "metavar",
        horizontal([
          bareValues(valueNames(option), option, context),
          option.repeatable && !isNamed(option) && "...",
        ]),
      ),
    ),
);
