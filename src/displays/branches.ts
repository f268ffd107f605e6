import { section } from "../box/block.ts";
import type { Box } from "../box/box.ts";
import { vertical } from "../box/stack.ts";
import { paragraph } from "../box/text.ts";
import type { Branch, Condition } from "../model/help.ts";
import { type Providers, provide } from "./contract.ts";
import { type Labels, say } from "./labels.ts";
import { showValue } from "./notes.ts";

function labelFor({ values = [] }: Condition): keyof Labels {
  if (values.length > 1) return "whenOneOf";
  if (values[0] === false) return "whenNotGiven";
  return values[0] === true || values[0] === undefined ? "whenGiven" : "whenIs";
}

export const branchDisplays = {
  branches: provide(["branch"], (branch) => {
    const nest = (branches: readonly Branch[] = []): Box =>
      vertical(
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
        // The heading stays even when all it leads to is the blocks inside it.
        return section(condition(when), content) || condition(when);
      },
  ),

  // When --retry is given:
  condition: provide(["heading", "labels"], (heading, labels) => (when) => {
    const values = { subject: when.subject, values: showValue(when.values ?? []) };
    return heading(say({ label: labelFor(when), values }, labels));
  }),
} satisfies Partial<Providers>;
