import type { Drawing, Format, Help, Labels, Page, RenderOptions } from "../../../core/index.ts";
import { createRenderer, HelpError } from "../../../core/index.ts";
import type { RendererOption } from "../../../core/internal.ts";
import { descendants, describeValue, drawBoxes } from "../../../core/internal.ts";
import { chaptersIn, toParts } from "./outline.ts";
import type { Part } from "./parts.ts";
import { createNamer, createSite, plainWords, type Site } from "./site.ts";
import { withStructure } from "./structure.ts";

/** One file's worth of help. */
export interface Document {
  readonly page: Page;
  readonly parts: readonly Part[];
  readonly site: Site;
  readonly labels: Labels;
  /** The parts are a usage error's, which has no title. */
  readonly isError?: boolean | undefined;
}

/** A format that can also be written as linked files. */
export interface DocumentFormat extends Format {
  /** With the dot: ".md". */
  readonly extension: string;
  /** The name of the program's own file, for a site that serves it for the folder. The others then get plain names. */
  readonly index?: string | undefined;
  readonly writeDocument: (document: Document) => string;
}

/** A format to use as it is, or to call with options. */
export type Configurable<Options> = DocumentFormat & ((options?: Options) => DocumentFormat);

export function defineFormat<Options>(
  make: (options?: Options) => Omit<DocumentFormat, "write">,
): Configurable<Options> {
  const configure = (options?: Options): DocumentFormat => {
    const format = make(options);
    function write(
      this: Partial<DocumentFormat> | undefined,
      { page, box, error, labels, files }: Drawing,
    ): string {
      const parts = error ? toParts(box) : withStructure(toParts(box), page);
      const site = files ?? createSite([page.path, ...chaptersIn(parts)], (name) => `#${name}`);
      // A copy of the format may have replaced `writeDocument`.
      return (this?.writeDocument ?? format.writeDocument)({
        page,
        parts,
        site,
        labels,
        isError: Boolean(error),
      });
    }
    return { ...format, write };
  };
  return Object.assign(configure, configure());
}

/** A format whose files end in its `extension`, or else in ".txt". */
export type FileFormat = Format & { readonly extension?: string | undefined } & Pick<DocumentFormat, "index">;

/** Which tree to write, and how. */
export interface FilesOptions extends Pick<RenderOptions, "path" | "long">, RendererOption {
  readonly format: FileFormat;
}

/** A site may take a file of one of these names for its folder's page. */
const INDEX_NAMES: ReadonlySet<string> = new Set(["index", "readme"]);

/**
 * One linked file for each command, as a map from file name to content. It writes nothing to disk.
 *
 * @example
 * for (const [name, text] of renderFiles(help, { format: man })) writeFileSync(join("man", name), text);
 */
export function renderFiles(
  help: Help,
  { format, renderer = createRenderer(), path, long }: FilesOptions,
): Map<string, string> {
  if (typeof format?.write !== "function")
    throw new HelpError(`format: expected an object with a write function, got ${describeValue(format)}`);
  const { extension = ".txt", index } = format;
  const drawing = drawBoxes(renderer, help, { path, long, format });
  const pages = [drawing.page, ...descendants(drawing.page)];
  const nameOf = createNamer(index ? INDEX_NAMES : undefined);
  const files = new Map(
    createSite(
      pages.map((page) => page.path),
      (name) => name + extension,
      (words) => nameOf(index ? plainWords(words) : words),
    ),
  );
  const home = index && !drawing.page.parent ? files.get(drawing.page.path) : undefined;
  if (home) files.set(drawing.page.path, { ...home, href: index + extension });
  return new Map(
    pages.map((each) => {
      const page = { ...each, selected: true };
      return [
        (home && each === drawing.page ? index : files.get(page.path)?.name) + extension,
        `${format.write({ ...drawing, page, box: drawing.draw(page), files })}\n`,
      ];
    }),
  );
}
