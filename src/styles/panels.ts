import { border, type Style, styled, vertical } from "../index.ts";
import { sectionBody, usageSection, withoutColon } from "./shared.ts";

/** Each section in a frame, drawn in ASCII where the terminal needs it. */
export const panels: Style = (renderer) =>
  renderer
    .override("section", (titled, context) =>
      border(context.show("heading", withoutColon(titled.title)), sectionBody(titled, context)),
    )
    .override("heading", (words) => styled("heading", words))
    .override("usage", usageSection("usage"))
    .override("branch", ({ when, description, options = [] }, { show }) => {
      const heading = show("condition", when);
      return (
        border(
          heading,
          vertical([description && show("prose", description), show("command-options", options)], { gap: 1 }),
        ) || heading
      );
    })
    .override("error", (error, { base, show }) => {
      const complaint = border("", base({ ...error, showUsage: false }));
      return vertical([error.showUsage !== false && show("usage", error.page), complaint]);
    });
