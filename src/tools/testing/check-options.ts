import { HelpError } from "../../core/index.ts";
import { didYouMean } from "../../core/internal.ts";

const OPTION_NAMES = [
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
/** How like one of ours, from 0 to 1, an unknown option must be to count as a misspelling. */
const LEAST_SIMILARITY = 0.6;

/**
 * Throws if a snapshot's options hold a misspelt name, such as `widht`, or are a look passed in their place.
 * Ignoring either would give a snapshot of the wrong thing. A name that is like none of ours is allowed, as it
 * may be the caller's own.
 */
export function checkOptions<Options extends object>(options: Options): Options {
  if (typeof options === "function" || "override" in options)
    throw new HelpError("Expected options, got a look. Pass it as { renderer }, from createRenderer().");
  for (const name of Object.keys(options).filter((each) => !OPTION_NAMES.includes(each))) {
    const hint = didYouMean(name, OPTION_NAMES, LEAST_SIMILARITY);
    if (hint) throw new HelpError(`There is no option "${name}".${hint}`);
  }
  return options;
}
