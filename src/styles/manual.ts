import { type Style, section, styled, upperCase } from "../index.ts";
import { manLayout } from "./man-layout.ts";
import { sectionBody, usageSection, withoutColon } from "./shared.ts";

const PARAGRAPH_INDENT = 7;

/** The plain format of cmdtheline: a man page as text. */
export const manual: Style = (renderer) =>
  renderer
    .use(manLayout("1"))
    .set("table", { stacked: true, rowGap: 1 })
    .override("heading", (words) => styled("heading", withoutColon(words)))
    .override("section", (titled, context) =>
      section(upperCase(context.show("heading", titled.title)), sectionBody(titled, context), {
        indent: PARAGRAPH_INDENT,
      }),
    )
    .override("usage", usageSection("synopsis"));
