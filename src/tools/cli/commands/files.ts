// The format and the files that the flags of `render` ask for. This runs in the renderer's process: see tools.ts.

import { type Help, type Page, type Renderer, renderBox, serviceId } from "../../../core/index.ts";
import { describeValue, drawBoxes, selectPage } from "../../../core/internal.ts";
import { createNamer } from "../../../outputs/formats/document/site.ts";
import { textFiles } from "../../../outputs/formats/document/text-files.ts";
import { type FileFormat, renderFiles } from "../../../outputs/formats/index.ts";
import { descriptionOf } from "../../../outputs/formats/markdown/index.ts";
import { FORMATS } from "../../../outputs/formats/table.ts";
import { Failure } from "../../../sources/read/failure.ts";
import type { RenderRequest } from "../definition/request.ts";
import { toJson } from "./json.ts";

/** The date in `SOURCE_DATE_EPOCH`, as YYYY-MM-DD. Reproducible builds set that variable to fix the time. */
function buildDate(): string | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  const date =
    /^\d+$/.test(seconds) && /^\d{4}-\d\d-\d\d/.exec(new Date(Number(seconds) * 1000).toJSON() ?? "");
  if (!date)
    throw new Failure(
      `SOURCE_DATE_EPOCH: expected a whole number of seconds since 1970, got ${describeValue(seconds)}`,
    );
  return date[0];
}

/** "pt-BR" for the locale "pt_BR.UTF-8", and "en" for "C". */
function languageTag(locale: string): string {
  return locale
    .replace(/[.@].*/, "")
    .replace("_", "-")
    .replace(/^(?:C|POSIX)$/, "en");
}

const titleAndDescription = (page: Page): Record<string, unknown> => ({
  title: page.path.join(" ").trim(),
  description: descriptionOf(page),
});

/**
 * The format that the flags ask for, or `undefined` for terminal text and JSON.
 * `level` is the level of the title's heading, for Markdown that `--into` puts inside someone's page.
 */
export function formatOf(request: RenderRequest, level?: number): FileFormat | undefined {
  const { date, limit, width, site, anchors, frontMatter, look } = request;
  const { create, ownFlags } = FORMATS[request.format];
  return create?.({
    date: ownFlags?.includes("--date") ? (date ?? buildDate()) : undefined,
    lang: look.locale && languageTag(look.locale),
    limit,
    width,
    site,
    level,
    // Without --anchors, the site decides.
    anchors: anchors || undefined,
    frontMatter: frontMatter ? titleAndDescription : undefined,
  });
}

/** What `--out` writes, as a map from file name to content. The terminal's width and colours have no effect on it. */
export function toFiles(help: Help, renderer: Renderer, request: RenderRequest): Map<string, string> {
  const { path, all, long, width, color } = request;
  const { isOneFile, extension = ".txt" } = FORMATS[request.format];
  const format = formatOf(request);
  if (all || isOneFile) {
    const name = createNamer()(selectPage(help, { path }).path.join("-"));
    const text =
      request.format === "json"
        ? toJson(help, path)
        : renderer.render(help, { path, all, long, width, color, format });
    return new Map([[name + (format?.extension ?? extension), `${text}\n`]]);
  }
  if (format) return renderFiles(help, { renderer, format, path, long });
  const drawing = drawBoxes(renderer, help, { path, long });
  const theme = renderer.container.get(serviceId("theme"));
  return textFiles(drawing, (box) => renderBox(box, { width, color, theme }));
}
