import { border, type Style, vertical } from "../../core/index.ts";
import { builtIn } from "./built-in.ts";
import { bareHeading, mapSections, sectionsAs, usageSection } from "./restyle.ts";
import { withoutColon } from "./shared.ts";

/** Each section in a frame, drawn in ASCII where the terminal needs it. */
export const panels: Style = /* @__PURE__ */ builtIn((renderer) =>
  renderer
    .override("section", (titled, context) =>
      sectionsAs(border)({ ...titled, title: withoutColon(titled.title) }, context),
    )
    .override("heading", bareHeading)
    .override("usage", usageSection("usage"))
    .override("branch", (branch, { base }) =>
      mapSections(base(branch), ({ heading, content }) => {
        const isDescribedList = branch.description && branch.options?.length && typeof content === "object";
        return border(
          heading,
          isDescribedList && content.kind === "vertical" ? { ...content, gap: 1 } : content,
        );
      }),
    )
    .override("error", (error, { base, show }) => {
      const complaint = border("", base({ ...error, showUsage: false }));
      return vertical([error.showUsage !== false && show("usage", error.page), complaint]);
    }),
);
