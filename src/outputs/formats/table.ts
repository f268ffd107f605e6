// Every format that the `helpwright` command knows. A row here, and an export in index.ts, is all that a new
// format needs to reach `render --format`, `--out`, `explain`, `lint` and the preview. Users cannot import this file.

// By way of index.ts, so that the command loads the built `formats` entry point and bundles no copy of a format.
import { type FileFormat, html, type MarkdownOptions, man, markdown, overview, svg } from "./index.ts";

/** What the command's flags ask of a format. Each format takes the settings that concern it. */
export interface FormatSettings extends Pick<MarkdownOptions, "site" | "level" | "anchors" | "frontMatter"> {
  readonly date?: string | undefined;
  /** A language tag, such as "pt-BR". */
  readonly lang?: string | undefined;
  readonly limit?: number | undefined;
  readonly width?: number | undefined;
}

/** What the tools need to know of a document format. */
interface DocumentFacts {
  /** The format's name in lint's findings, and on its button in the preview. */
  readonly title: string;
  /** The language that the format writes, if the preview can typeset it. Without one, the preview shows the source. */
  readonly markup?: "roff" | "markdown" | "html";
}

interface FormatRow {
  /** Makes the format. Terminal text and JSON have no `Format`: the command writes those two itself. */
  readonly create?: (settings: FormatSettings) => FileFormat;
  /** Marks a document format. `explain` and the preview offer these, and `lint` draws every page in each. */
  readonly document?: DocumentFacts;
  /** Flags that `render` accepts only with this format. */
  readonly ownFlags?: readonly ("--date" | "--limit")[];
  /** The output is installed under the program's name, so `render` refuses a program that has none. */
  readonly needsProgramName?: boolean;
  /** Each page opens with a summary and a synopsis, so `render` warns where the program gives none. */
  readonly needsSummary?: boolean;
  /** `--out` writes the whole tree into one file, and not a file for each command. */
  readonly isOneFile?: boolean;
  /** The extension of that one file, where no `Format` gives one. The default is ".txt". */
  readonly extension?: string;
}

/** Without `--width`, a picture has this many columns, whatever the terminal that runs the command has. */
const PICTURE_WIDTH = 80;

const ROWS = {
  text: {},
  man: {
    create: ({ date }) => man({ date }),
    document: { title: "man", markup: "roff" },
    ownFlags: ["--date"],
    needsProgramName: true,
    needsSummary: true,
  },
  markdown: {
    create: ({ site, level, anchors, frontMatter }) => markdown({ site, level, anchors, frontMatter }),
    document: { title: "Markdown", markup: "markdown" },
  },
  html: { create: ({ lang }) => html({ lang }), document: { title: "HTML", markup: "html" } },
  svg: { create: ({ width = PICTURE_WIDTH }) => svg({ width }) },
  json: { isOneFile: true, extension: ".json" },
  overview: { create: ({ limit }) => overview({ limit }), ownFlags: ["--limit"], isOneFile: true },
} satisfies Record<string, FormatRow>;

/** A value of `--format`. */
export type FormatName = keyof typeof ROWS;

export const FORMATS: Readonly<Record<FormatName, FormatRow>> = ROWS;

/** The names of the formats, in the order in which the command's help lists them. */
export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];

/** A document format with its default settings. */
export interface NamedDocumentFormat extends DocumentFacts {
  readonly name: FormatName;
  readonly format: FileFormat;
}

export const DOCUMENT_FORMATS: readonly NamedDocumentFormat[] = FORMAT_NAMES.flatMap((name) => {
  const { create, document } = FORMATS[name];
  return create && document ? [{ ...document, name, format: create({}) }] : [];
});

export function findDocumentFormat(name: string): NamedDocumentFormat | undefined {
  return DOCUMENT_FORMATS.find((each) => each.name === name);
}
