import { border, prose, type Style, styled, vertical } from "../index.ts";
import { withoutColon } from "./shared.ts";

/** Each section in a frame, drawn in ASCII where the terminal needs it. */
export const panels: Style = (renderer) =>
  renderer
    .override("section", ({ title, description, content }, { show }) =>
      border(
        show("heading", withoutColon(title)),
        content && vertical([prose(description), content], { gap: 1 }),
      ),
    )
    .override("heading", (words) => styled("heading", words))
    .override("usage", (page, { show, setting }) =>
      show("section", { title: setting("labels").usage, content: show("command-usage", page) }),
    )
    .override("branch", ({ when, description, options = [] }, { show }) => {
      const heading = show("condition", when);
      return (
        border(heading, vertical([prose(description), show("command-options", options)], { gap: 1 })) ||
        heading
      );
    })
    .override("error", (error, { base, show }) => {
      const complaint = border("", base({ ...error, showUsage: false }));
      return vertical([error.showUsage !== false && show("usage", error.page), complaint]);
    });
