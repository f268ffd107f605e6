import { section } from "../box/block.ts";
import type { Box } from "../box/box.ts";
import { vertical } from "../box/stack.ts";
import { paragraph } from "../box/text.ts";
import type { Branch } from "../model/help.ts";
import { conditionPhrase } from "./condition.ts";
import { type Providers, provide } from "./contract.ts";
import { phraseText } from "./labels.ts";

export const branchDisplays = {
  branches: provide(["branch"], (branch) => {
    const nest = (branches: readonly Branch[] = []): Box =>
      branches.length === 0
        ? ""
        : vertical(
            branches.flatMap((each) => [branch(each), section("", nest(each.branches))]),
            { gap: 1 },
          );
    return (page) => nest(page.branches);
  }),

  // When --retry is given:
  //   --times <N>  How often
  branch: provide(
    ["condition", "command-options", "prose", "paragraph-width"],
    (condition, list, prose, width) =>
      ({ when, description, options = [] }) => {
        const content = vertical([description && paragraph(prose(description), width), list(options)]);
        // A branch that holds only further branches has no content here, and `section` would drop its heading.
        return section(condition(when), content) || condition(when);
      },
  ),

  // When --retry is given:
  condition: provide(
    ["heading", "labels"],
    (heading, labels) => (when) => heading(phraseText(conditionPhrase(when), labels)),
  ),
} satisfies Partial<Providers>;
