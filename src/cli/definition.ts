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
      readonly format: "text" | DocumentName | "json";
      readonly long: boolean | undefined;
      readonly color: boolean | undefined;
      readonly pager: boolean;
      readonly date: string | undefined;
      readonly out: string | undefined;
      readonly check: boolean;
    })
  | (PageRequest & { readonly action: "explain"; readonly format: "text" | DocumentName })
  | { readonly action: "displays"; readonly look: Look }
  | (SourceRequest & { readonly action: "search"; readonly words: string[]; readonly limit: number })
  | (SourceRequest & { readonly action: "lint" });

const count: ValueType<number> = {
  name: "N",
  expected: "a whole number from 1 up, or Infinity",
  parse: (word) => (word === "Infinity" ? Infinity : [int.parse(word)].find((value = 0) => value > 0)),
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
  };
}

function* page(): Declaring<PageRequest> {
  return {
    ...(yield* source()),
    path: yield* argument("COMMAND", { many: true, description: "The names that lead to a subcommand" }),
    all: yield* flag(["-a", "--all"], { description: "Include every command below, in one document" }),
    width: yield* option(["-w", "--width"], {
      value: count,
      description: "Columns, in place of the terminal's",
      group: LOOK,
    }),
    look: yield* look(),
  };
}

function* render(): Declaring<Request> {
  const request = yield* page();
  const format = yield* option(["-f", "--format"], {
    value: oneOf(["text", ...DOCUMENTS, "json"]),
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
  const check = yield* flag(["--check"], {
    description: "Write nothing, and fail if the files in --out are out of date",
    group: FILES,
  });
  if (check && out === undefined) yield* fail("--check needs --out", { show: "usage" });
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
    out,
    check,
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
          { label: "1", text: "Unreadable input, files out of date, lint errors, or nothing found" },
          { label: "2", text: "A mistake on the command line" },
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
