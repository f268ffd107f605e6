import { indent } from "../box/block.ts";
import { horizontal, separate, vertical } from "../box/stack.ts";
import { styled, together } from "../box/text.ts";
import { type Providers, provide } from "./contract.ts";
import { fillBlanks, phraseText } from "./labels.ts";

export const errorDisplays = {
  // error: unknown option --srot
  // Did you mean --sort?
  error: provide(["usage", "option-line", "labels"], (usage, optionLine, labels) => (error) => {
    const { page, option, helpFlag, suggestions = [], showUsage = true } = error;
    const names = separate(
      labels.or,
      suggestions.map((name) => styled("command", name)),
    );
    const command = helpFlag && together(styled("code", `'${[...page.path, helpFlag].join(" ").trim()}'`));
    const complaint = vertical([
      horizontal([styled("error", `${labels.error}:`), phraseText(error.message, labels)], { gap: 1 }),
      names && horizontal(fillBlanks(labels.didYouMean, { names })),
    ]);
    const hint = command && horizontal(fillBlanks(labels.tryHelp, { command }));
    return vertical(
      [
        complaint,
        option?.description && indent(optionLine({ ...option, details: undefined })),
        vertical([showUsage && usage(page), hint]),
      ],
      { gap: 1 },
    );
  }),
} satisfies Partial<Providers>;
