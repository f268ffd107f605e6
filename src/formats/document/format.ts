import type { Drawing, Format, Help, Labels, Page, RenderOptions, Style } from "../../index.ts";
import { createRenderer } from "../../index.ts";
import type { RendererOption } from "../../internal.ts";
import { capture, descendants } from "../../internal.ts";
import { chaptersIn, type Part, toParts } from "./outline.ts";
import { createSite, type Site } from "./site.ts";

/** One file's worth of help. */
export interface Document {
  readonly page: Page;
  readonly parts: readonly Part[];
  readonly site: Site;
  readonly labels: Labels;
}

/** A format that can also be written as linked files. */
export interface DocumentFormat extends Format {
  /** With the dot: ".md". */
  readonly extension: string;
  readonly writeDocument: (document: Document) => string;
}

/** A format to use as it is, or to call with options. */
export type Configurable<Options> = DocumentFormat & ((options?: Options) => DocumentFormat);

/** Documents are for reading at length, so they show details unless a render says otherwise. */
export const longHelp: Style = (renderer) => renderer.set("long", true);

export function defineFormat<Options>(
  make: (options?: Options) => Omit<DocumentFormat, "write">,
): Configurable<Options> {
  const configure = (options?: Options): DocumentFormat => {
    const format = make(options);
    const write = ({ page, box, labels }: Drawing): string => {
      const parts = toParts(box);
      const site = createSite([page.path, ...chaptersIn(parts)], (name) => `#${name}`);
      return format.writeDocument({ page, parts, site, labels });
    };
    return { ...format, write };
  };
  return Object.assign(configure, configure());
}

/** Which tree to write, and how. */
export interface FilesOptions extends Pick<RenderOptions, "path" | "long">, RendererOption {
  readonly format: DocumentFormat;
}

/** One linked file for each command, as a map from file name to content. It writes nothing to disk. */
export function renderFiles(
  help: Help,
  { format, renderer = createRenderer(), path, long }: FilesOptions,
): Map<string, string> {
  const { page: root, draw, labels } = capture(renderer, help, { path, long, format });
  const pages = [root, ...descendants(root)];
  const site = createSite(
    pages.map((page) => page.path),
    (name) => name + format.extension,
  );
  return new Map(
    pages.map((page) => {
      const parts = toParts(draw({ ...page, selected: true }));
      return [
        site.get(page.path)?.name + format.extension,
        `${format.writeDocument({ page, parts, site, labels })}\n`,
      ];
    }),
  );
}
