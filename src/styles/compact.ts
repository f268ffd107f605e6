import { brackets, horizontal, indent, type Style, separate, styled, vertical } from "../index.ts";
import { flagsOf, isNamed, valueNames } from "./shared.ts";

/** The look of optstream: the header, one table of arguments and options, and the footer. */
export const compact: Style = (renderer) =>
  renderer
    .set("table", { gap: 2, insets: false })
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
    .override("option-flag", (option, { show }) => {
      const flags = separate(", ", flagsOf(option));
      if (!isNamed(option)) return show("metavar", option);
      if (valueNames(option).length === 0) return flags;
      const isAttached =
        valueNames(option).length === 1 && /^(?:--|\w)[^=]+$/.test(option.flags?.at(-1) ?? "");
      const value = horizontal([isAttached && "=", show("metavar", option)]);
      return horizontal([flags, option.optionalValue ? brackets(value) : value], { gap: isAttached ? 0 : 1 });
    })
    .override("metavar", (option) =>
      styled("metavar", valueNames(option).join(" ") + (option.repeatable && !isNamed(option) ? "..." : "")),
    );
