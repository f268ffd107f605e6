import { HelpError } from "../../core/index.ts";
import { didYouMean } from "../../core/internal.ts";

const KNOWN = [
  "renderer",
  "path",
  "all",
  "long",
  "format",
  "error",
  "ascii",
  "width",
  "tags",
  "mask",
  "replace",
  "dir",
];
const NEARLY = 0.6;

/** An option that went unnoticed would leave a snapshot that guards something else. One that is like none of ours may be the caller's own. */
export function checkOptions<Options extends object>(options: Options): Options {
  if (typeof options === "function" || "override" in options)
    throw new HelpError("Expected options, got a look. Pass it as { renderer }, from createRenderer().");
  for (const name of Object.keys(options).filter((each) => !KNOWN.includes(each))) {
    const hint = didYouMean(name, KNOWN, NEARLY);
    if (hint) throw new HelpError(`There is no option "${name}".${hint}`);
  }
  return options;
}
