import { type Style, section, upperCase } from "../../core/index.ts";
import { builtIn } from "./built-in.ts";
import { manLayout } from "./man-layout.ts";
import { bareHeading, sectionsAs, usageSection } from "./restyle.ts";
import { withoutColon } from "./shared.ts";

const PARAGRAPH_INDENT = 7;

/** The plain format of cmdtheline: a man page as text. */
export const manual: Style = /* @__PURE__ */ builtIn((renderer) =>
  renderer
    .use(manLayout("1", "terminal"))
    .set("table", { stacked: true, rowGap: 1 })
    .override("heading", (words, context) => bareHeading(withoutColon(words), context))
    .override(
      "section",
      sectionsAs((heading, content) => section(upperCase(heading), content, { indent: PARAGRAPH_INDENT })),
    )
    .override("usage", usageSection("synopsis")),
);
