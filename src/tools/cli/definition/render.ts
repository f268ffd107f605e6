import { SITE_NAMES } from "../../../outputs/formats/markdown/site-names.ts";
import { FORMAT_NAMES, FORMATS } from "../../../outputs/formats/table.ts";
import { type Declaring, fail, flag, oneOf, option } from "../../../sources/parser/index.ts";
import { THEMES } from "../look.ts";
import type { RenderRequest } from "./request.ts";
import { count, formatOption, keysOf, LOOK_GROUP, pageArguments } from "./shared.ts";

const [FILES_GROUP, MARKDOWN_GROUP] = ["Files", "Markdown"];

type FormatFlags = Pick<RenderRequest, "format" | "site" | "limit" | "date" | "frontMatter" | "anchors">;
type ColorFlags = Pick<RenderRequest, "color"> & { readonly theme: keyof typeof THEMES };
type FileFlags = Pick<RenderRequest, "out" | "into" | "check">;

/** `--format`, and the flags that only some formats take. */
function* formatFlags(): Declaring<FormatFlags> {
  const chosen = yield* formatOption(FORMAT_NAMES);
  const site = yield* option(["--site"], {
    value: oneOf(SITE_NAMES),
    metavar: "NAME",
    description: "Write Markdown as this site needs it",
    group: MARKDOWN_GROUP,
  });
  const format = site && chosen === "text" ? "markdown" : chosen;
  if (site && format !== "markdown")
    yield* fail("--site writes Markdown, so it cannot be used with another --format", { show: "usage" });
  const { ownFlags = [] } = FORMATS[format];
  const limit = ownFlags.includes("--limit")
    ? yield* option(["--limit"], { value: count, description: "The most characters, in place of 25000" })
    : undefined;
  const date = ownFlags.includes("--date")
    ? yield* option(["--date"], {
        metavar: "YYYY-MM-DD",
        description: "The page's date, in place of SOURCE_DATE_EPOCH",
      })
    : undefined;
  const frontMatter = yield* flag(["--front-matter"], {
    description: "Begin each page with its title and description, in YAML",
    group: MARKDOWN_GROUP,
  });
  const anchors = yield* flag(["--anchors"], {
    description: "Give each option the id that it has in HTML",
    group: MARKDOWN_GROUP,
  });
  if ((frontMatter || anchors) && format !== "markdown")
    yield* fail(`${anchors ? "--anchors" : "--front-matter"} needs --format markdown or --site`, {
      show: "usage",
    });
  return { format, site, limit, date, frontMatter, anchors };
}

function* colorFlags(): Declaring<ColorFlags> {
  const theme = yield* option(["-t", "--theme"], {
    value: oneOf(keysOf(THEMES)),
    default: "default",
    metavar: "NAME",
    description: "The colours",
    group: LOOK_GROUP,
  });
  const when = yield* option(["--color"], {
    value: oneOf(["auto", "always", "never"]),
    default: "auto",
    preset: "always",
    metavar: "WHEN",
    description: "When to use colour",
    group: LOOK_GROUP,
  });
  const isPlain = yield* flag(["--no-color"], {
    description: "The same as --color=never",
    group: LOOK_GROUP,
  });
  return { theme, color: isPlain ? false : { auto: undefined, always: true, never: false }[when] };
}

function* fileFlags({ format, frontMatter }: FormatFlags): Declaring<FileFlags> {
  const out = yield* option(["-o", "--out"], {
    metavar: "DIR",
    description: "Write a file for each command into this folder",
    group: FILES_GROUP,
  });
  const into = yield* option(["--into"], {
    metavar: "FILE",
    description: "Write Markdown into this file, between <!-- helpwright --> and <!-- /helpwright -->",
    group: FILES_GROUP,
  });
  const check = yield* flag(["--check"], {
    description: "Write nothing, and fail if the files are out of date",
    group: FILES_GROUP,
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
  return { out, into, check };
}

export function* render(): Declaring<RenderRequest> {
  const request = yield* pageArguments();
  const formatting = yield* formatFlags();
  const long = yield* flag(["-l", "--long"], {
    description: "Include the details of options, as documents always do",
  });
  const pager = yield* flag(["-p", "--pager"], {
    description: "Use a pager if the page is taller than the terminal",
  });
  const { theme, color } = yield* colorFlags();
  const files = yield* fileFlags(formatting);
  return {
    action: "render",
    ...request,
    ...formatting,
    ...files,
    look: { ...request.look, theme },
    long: long || undefined,
    pager,
    color,
  };
}
