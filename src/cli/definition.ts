import { labelsFor } from "../locales/index.ts";
import {
  argument,
  command,
  type Declaring,
  fail,
  flag,
  int,
  oneOf,
  option,
  type Program,
  program,
  type ValueType,
} from "../parser/index.ts";
import { DEFAULT_TIMEOUT, type ReadOptions } from "../testing/entry/read-entry.ts";
import { type Look, STYLES, THEMES } from "./look.ts";

/** Set by the build, from package.json. */
declare const VERSION: string;

interface SourceRequest {
  readonly source: string;
  readonly reading: ReadOptions;
}

interface PageRequest extends SourceRequest {
  readonly path: string[];
  readonly all: boolean;
  readonly width: number | undefined;
  readonly look: Look;
}

const DOCUMENTS = ["man", "markdown", "html"] as const;
type DocumentName = (typeof DOCUMENTS)[number];

export type Request =
  | (PageRequest & {
      readonly action: "render";
      readonly format: "text" | DocumentName | "svg" | "json";
      readonly long: boolean | undefined;
      readonly color: boolean | undefined;
      readonly pager: boolean;
      readonly date: string | undefined;
      readonly frontMatter: boolean;
      readonly anchors: boolean;
      readonly out: string | undefined;
      readonly into: string | undefined;
      readonly check: boolean;
    })
  | (PageRequest & { readonly action: "explain"; readonly format: "text" | DocumentName })
  | {
      readonly action: "diff";
      readonly sources: readonly [string, string];
      readonly reading: ReadOptions;
      readonly format: "text" | "markdown" | "json";
      readonly width: number | undefined;
    }
  | { readonly action: "displays"; readonly look: Look }
  | (SourceRequest & { readonly action: "search"; readonly words: string[]; readonly limit: number })
  | (SourceRequest & { readonly action: "lint" });

const count: ValueType<number> = {
  name: "N",
  expected: "a whole number from 1 up, or Infinity",
  parse: (word) => (word === "Infinity" ? Infinity : [int.parse(word)].find((value = 0) => value > 0)),
};

const locale: ValueType<string> = {
  name: "LOCALE",
  expected: "a locale in one of en, de, es, fr, it, ja, ko, pl, pt_BR, ru, tr, zh_CN and zh_TW",
  // The names of the exports, such as zhTW, are taken too.
  parse: (word) =>
    [word.replace(/^([a-z]{2})([A-Z]{2})$/, "$1_$2")].find(
      (name) => /^(?:en|C|POSIX)(?![a-z])/.test(name) || labelsFor(name).usage,
    ),
  sample: "en",
};

const keysOf = <Table extends object>(table: Table): (keyof Table & string)[] => Object.keys(table) as never;
const LOOK = "Look";
const READING = "Reading";
const FILES = "Files";

const SOURCES =
  "A program's entry file or package folder, a module that exports a program, or a Help file in JSON (- for standard input)";

function* reading(): Declaring<ReadOptions> {
  return {
    name: yield* option(["--name"], {
      metavar: "NAME",
      description: "The program's name, if neither it nor its package gives one",
      group: READING,
    }),
    timeout: yield* option(["--timeout"], {
      value: count,
      metavar: "SECONDS",
      default: DEFAULT_TIMEOUT,
      description: "How long an entry file may take to start parsing",
      group: READING,
    }),
  };
}

function* source(): Declaring<SourceRequest> {
  return { source: yield* argument("SOURCE", { description: SOURCES }), reading: yield* reading() };
}

const width = option(["-w", "--width"], {
  value: count,
  description: "Columns, in place of the terminal's",
  group: LOOK,
});

function* look(): Declaring<Look> {
  return {
    style: yield* option(["-s", "--style"], {
      value: oneOf(keysOf(STYLES)),
      default: "default",
      metavar: "NAME",
      description: "The style of the page",
      group: LOOK,
    }),
    module: yield* option(["-r", "--renderer"], {
      metavar: "MODULE",
      description: "A JavaScript module that exports a renderer or a style",
      group: LOOK,
    }),
    locale: yield* option(["--locale"], {
      value: locale,
      description: "The language of the words that helpwright adds, such as de or pt_BR",
      group: LOOK,
    }),
    markdown: yield* flag(["--markdown"], { description: "Read the descriptions as Markdown", group: LOOK }),
  };
}

function* page(): Declaring<PageRequest> {
  return {
    ...(yield* source()),
    path: yield* argument("COMMAND", { many: true, description: "The names that lead to a subcommand" }),
    all: yield* flag(["-a", "--all"], { description: "Include every command below, in one document" }),
    width: yield* width,
    look: yield* look(),
  };
}

function* render(): Declaring<Request> {
  const request = yield* page();
  const format = yield* option(["-f", "--format"], {
    value: oneOf(["text", ...DOCUMENTS, "svg", "json"]),
    default: "text",
    metavar: "NAME",
    description: "What to write",
  });
  const date =
    format === "man"
      ? yield* option(["--date"], {
          metavar: "YYYY-MM-DD",
          description: "The page's date, in place of SOURCE_DATE_EPOCH",
        })
      : undefined;
  const frontMatter =
    format === "markdown" &&
    (yield* flag(["--front-matter"], {
      description: "Begin each page with its title and description, in YAML",
    }));
  const anchors =
    format === "markdown" &&
    (yield* flag(["--anchors"], { description: "Give each option the id that it has in HTML" }));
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
    long: long || undefined,
    pager,
    color,
    frontMatter,
    anchors,
    out,
    into,
    check,
  };
}

function* diff(): Declaring<Request> {
  return {
    action: "diff",
    sources: [
      yield* argument("OLD", { description: SOURCES }),
      yield* argument("NEW", { description: "The same, for the later version" }),
    ],
    format: yield* option(["-f", "--format"], {
      value: oneOf(["text", "markdown", "json"]),
      default: "text",
      metavar: "NAME",
      description: "What to write",
    }),
    width: yield* width,
    reading: yield* reading(),
  };
}

export const helpwright: Program<Request> = program(
  {
    name: "helpwright",
    version: VERSION,
    summary: "Render, explain, search and check the help of command-line programs",
    examples: [
      { command: "helpwright render help.json remote add", description: "Print a subcommand's page" },
      {
        command: "helpwright render cli.js --format man --out man",
        description: "Write a man page for each command of a program",
      },
      { command: "helpwright explain help.json", description: "Find the name of the display to swap" },
    ],
    sections: [
      {
        title: "Exit status",
        blocks: [
          { label: "0", text: "Success" },
          {
            label: "1",
            text: "Unreadable input, files out of date, lint errors, nothing found, or for diff a breaking change",
          },
          { label: "2", text: "A mistake on the command line" },
          { label: "3", text: "For diff, unreadable input" },
        ],
      },
    ],
  },
  function* () {
    const action = yield* command([
      { name: "render", summary: "Print a page, or write it to files" },
      { name: "explain", summary: "Show a page with the display behind each piece" },
      { name: "displays", summary: "Show what each display depends on" },
      { name: "search", summary: "Find options and commands anywhere in the tree" },
      { name: "lint", summary: "Report gaps and contradictions in the help" },
      { name: "diff", summary: "Say what changed between two versions, and what breaks" },
    ]);
    if (action === "render") return yield* render();
    if (action === "explain") {
      const settings = {
        value: oneOf(["text", ...DOCUMENTS]),
        metavar: "NAME",
        description: "Explain the page as this format lays it out",
      };
      return {
        action,
        ...(yield* page()),
        format: yield* option(["-f", "--format"], { ...settings, default: "text" }),
      };
    }
    if (action === "diff") return yield* diff();
    if (action === "displays") return { action, look: yield* look() };
    if (action === "lint") return { action, ...(yield* source()) };
    return {
      action,
      ...(yield* source()),
      words: yield* argument("WORDS", {
        many: true,
        required: true,
        description: "What to look for. Put -- before a word that starts with a dash",
      }),
      limit: yield* option(["-n", "--limit"], {
        value: count,
        default: 20,
        description: "The most results to show",
      }),
    };
  },
);
