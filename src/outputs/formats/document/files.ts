import type { Format, Help, RenderOptions } from "../../../core/index.ts";
import { createRenderer, HelpError } from "../../../core/index.ts";
import type { RendererOption } from "../../../core/internal.ts";
import { descendants, describeValue, drawBoxes } from "../../../core/internal.ts";
import type { DocumentFormat } from "./format.ts";
import { createNamer, createSiteMap, plainWords } from "./site.ts";

/** A format whose files end in its `extension`, or else in ".txt". */
export type FileFormat = Format & { readonly extension?: string | undefined } & Pick<DocumentFormat, "index">;

/** Which tree to write, and how. */
export interface FilesOptions extends Pick<RenderOptions, "path" | "long">, RendererOption {
  readonly format: FileFormat;
}

/**
 * A site may serve `index.md` or `README.md` as the page of the whole folder, so no subcommand's file gets
 * these names.
 */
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
    createSiteMap(
      pages.map((page) => page.path),
      (name) => name + extension,
      (words) => nameOf(index ? plainWords(words) : words),
    ),
  );
  const hasIndexFile = index && !drawing.page.parent;
  const name = files.get(drawing.page.path)?.name ?? "";
  if (hasIndexFile) files.set(drawing.page.path, { name, href: index + extension });
  return new Map(
    pages.map((each) => {
      const page = { ...each, selected: true };
      return [
        (hasIndexFile && each === drawing.page ? index : files.get(page.path)?.name) + extension,
        `${format.write({ ...drawing, page, box: drawing.draw(page), files })}\n`,
      ];
    }),
  );
}
