import { SHELLS } from "../../../outputs/completions/shells.ts";
import { DOCUMENT_FORMATS } from "../../../outputs/formats/table.ts";
import {
  argument,
  command,
  type Declaring,
  int,
  oneOf,
  option,
  type Program,
  program,
  type ValueType,
} from "../../../sources/parser/index.ts";
import { render } from "./render.ts";
import type { Request } from "./request.ts";
import {
  count,
  formatOption,
  lookFlags,
  pageArguments,
  readingFlags,
  readingFlagsForPages,
  SOURCE_DESCRIPTION,
  source,
  width,
} from "./shared.ts";

/** Set by the build, from package.json. */
declare const VERSION: string;

const port: ValueType<number> = {
  name: "PORT",
  expected: "a whole number from 0 to 65535",
  parse: (word) => [int.parse(word)].find((value = -1) => value >= 0 && value < 2 ** 16),
};

function* diff(): Declaring<Request> {
  return {
    action: "diff",
    sources: [
      yield* argument("OLD", { description: SOURCE_DESCRIPTION }),
      yield* argument("NEW", { description: "The same, for the later version" }),
    ],
    format: yield* formatOption(["text", "markdown", "json"]),
    width: yield* width,
    readOptions: yield* readingFlags(),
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
      { name: "preview", summary: "Restyle the help in a browser, as you save" },
      { name: "explain", summary: "Show a page with the display behind each piece" },
      { name: "displays", summary: "Show what each display depends on" },
      { name: "search", summary: "Find options and commands anywhere in the tree" },
      { name: "lint", summary: "Report gaps and contradictions in the help and its look" },
      { name: "completions", summary: "Print a script that completes the program in a shell" },
      { name: "diff", summary: "Say what changed between two versions, and what breaks" },
    ]);
    if (action === "render") return yield* render();
    if (action === "explain") {
      return {
        action,
        ...(yield* pageArguments()),
        format: yield* formatOption(
          ["text", ...DOCUMENT_FORMATS.map(({ name }) => name)],
          "Explain the page as this format lays it out",
        ),
        stub: yield* option(["--stub"], {
          metavar: "DISPLAY",
          description: "Print a module that overrides this display, with its data on this page",
        }),
      };
    }
    if (action === "diff") return yield* diff();
    if (action === "displays") return { action, look: yield* lookFlags() };
    if (action === "lint")
      return {
        action,
        source: yield* source,
        look: yield* lookFlags(),
        readOptions: yield* readingFlagsForPages(),
      };
    if (action === "completions") {
      const shell = option(["--shell"], {
        value: oneOf(SHELLS),
        required: true,
        metavar: "NAME",
        description: "The shell",
      });
      return { action, source: yield* source, shell: yield* shell, readOptions: yield* readingFlags() };
    }
    if (action === "preview") {
      return {
        action,
        source: yield* argument("SOURCE", {
          description: "A program's entry file or package folder, or any other file that render takes",
        }),
        port:
          (yield* option(["--port"], {
            value: port,
            description: "The port to listen on, in place of any free one",
          })) ?? 0,
        look: yield* lookFlags(),
        readOptions: yield* readingFlagsForPages(),
      };
    }
    return {
      action,
      source: yield* source,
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
      readOptions: yield* readingFlags(),
    };
  },
);
