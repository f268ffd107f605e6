import { prose, type Style, section, styled, vertical } from "../index.ts";
import { manLayout } from "./man-layout.ts";
import { withoutColon } from "./shared.ts";

const PARAGRAPH_INDENT = 7;

/** The plain format of cmdtheline: a man page as text. */
export const manual: Style = (renderer) =>
  renderer
    .use(manLayout("1"))
    .set("table", { stacked: true, rowGap: 1 })
    .override("heading", (words) => styled("heading", withoutColon(words)))
    .override("section", ({ title, description, content }, { show }) =>
      section(
        show("heading", title.toUpperCase()),
        content && vertical([prose(description), content], { gap: 1 }),
        { indent: PARAGRAPH_INDENT },
      ),
    )

    .override("usage", (page, { show, setting }) =>
      show("section", { title: setting("labels").synopsis, content: show("command-usage", page) }),
    );
