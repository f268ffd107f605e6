import { SITE_NAMES } from "../../../outputs/formats/markdown/site-names.ts";
import { type Declaring, fail, flag, oneOf, option } from "../../../sources/parser/index.ts";
import { THEMES } from "../look.ts";
import { DOCUMENTS, type Request } from "./request.ts";
import { count, formatOption, keysOf, LOOK, page } from "./shared.ts";

const [FILES, MARKDOWN] = ["Files", "Markdown"];

export function* render(): Declaring<Request> {
  const request = yield* page();
  const chosen = yield* formatOption([...DOCUMENTS, "svg", "json", "overview"]);
  const site = yield* option(["--site"], {
    value: oneOf(SITE_NAMES),
    metavar: "NAME",
    description: "Write Markdown as this site needs it",
    group: MARKDOWN,
  });
  const format = site && chosen === "text" ? "markdown" : chosen;
  if (site && format !== "markdown")
    yield* fail("--site writes Markdown, so it cannot be used with another --format", { show: "usage" });
  const limit =
    format === "overview"
      ? yield* option(["--limit"], { value: count, description: "The most characters, in place of 25000" })
      : undefined;
  const date =
    format === "man"
      ? yield* option(["--date"], {
          metavar: "YYYY-MM-DD",
          description: "The page's date, in place of SOURCE_DATE_EPOCH",
        })
      : undefined;
  const frontMatter = yield* flag(["--front-matter"], {
    description: "Begin each page with its title and description, in YAML",
    group: MARKDOWN,
  });
  const anchors = yield* flag(["--anchors"], {
    description: "Give each option the id that it has in HTML",
    group: MARKDOWN,
  });
  if ((frontMatter || anchors) && format !== "markdown")
    yield* fail(`${anchors ? "--anchors" : "--front-matter"} needs --format markdown or --site`, {
      show: "usage",
    });
  const long = yield* flag(["-l", "--long"], {
    description: "Include the details of options, as documents always do",
  });
  const pager = yield* flag(["-p", "--pager"], {
    description: "Use a pager if the page is taller than the terminal",
  });
  const theme = yield* option(["-t", "--theme"], {
    value: oneOf(keysOf(THEMES)),
    default: "default",
    metavar: "NAME",
    description: "The colours",
    group: LOOK,
  });
  const when = yield* option(["--color"], {
    value: oneOf(["auto", "always", "never"]),
    default: "auto",
    preset: "always",
    metavar: "WHEN",
    description: "When to use colour",
    group: LOOK,
  });
  const isPlain = yield* flag(["--no-color"], { description: "The same as --color=never", group: LOOK });
  const out = yield* option(["-o", "--out"], {
    metavar: "DIR",
    description: "Write a file for each command into this folder",
    group: FILES,
  });
  const into = yield* option(["--into"], {
    metavar: "FILE",
    description: "Write Markdown into this file, between <!-- helpwright --> and <!-- /helpwright -->",
    group: FILES,
  });
  const check = yield* flag(["--check"], {
    description: "Write nothing, and fail if the files are out of date",
    group: FILES,
  });
  if (check && (out ?? into) === undefined) yield* fail("--check needs --out or --into", { show: "usage" });
  if (
    into !== undefined &&
    (out !== undefined || frontMatter || (format !== "text" && format !== "markdown"))
  ) {
    yield* fail(
      "--into writes a part of one Markdown file, so it cannot be used with --out, --front-matter or another --format",
      { show: "usage" },
    );
  }
  const color = isPlain ? false : { auto: undefined, always: true, never: false }[when];
  return {
    action: "render",
    ...request,
    look: { ...request.look, theme },
    format,
    date,
    limit,
    long: long || undefined,
    pager,
    color,
    site,
    frontMatter,
    anchors,
    out,
    into,
    check,
  };
}
