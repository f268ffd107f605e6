// What `render` writes.

import { type Help, type Renderer, renderBox, serviceId } from "../../../core/index.ts";
import { describeValue, drawBoxes } from "../../../core/internal.ts";
import { createNamer } from "../../../outputs/formats/document/site.ts";
import { textFiles } from "../../../outputs/formats/document/text-files.ts";
import { type FileFormat, html, man, overview, renderFiles, svg } from "../../../outputs/formats/index.ts";
import { Failure } from "../../../sources/read/failure.ts";
import type { RenderRequest } from "../definition/request.ts";
import { toJson } from "./json.ts";
import { markdownFor } from "./markdown.ts";

/** A picture does not depend on the terminal that happens to write it. */
const PICTURE_WIDTH = 80;

/** The convention by which reproducible builds pass a date. */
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

export function formatOf(request: RenderRequest): FileFormat | undefined {
  const { format, date, limit, width, look } = request;
  if (format === "man") return man({ date: date ?? buildDate() });
  if (format === "overview") return overview({ limit });
  if (format === "markdown") return markdownFor(request);
  const lang = look.locale
    ?.replace(/[.@].*/, "")
    .replace("_", "-")
    .replace(/^(?:C|POSIX)$/, "en");
  return {
    svg: svg({ width: width ?? PICTURE_WIDTH }),
    html: html({ lang }),
    text: undefined,
    json: undefined,
  }[format];
}

/** Files do not depend on the terminal that happens to write them. */
export function toFiles(help: Help, renderer: Renderer, request: RenderRequest): Map<string, string> {
  const { path, all, long, width, color } = request;
  const format = formatOf(request);
  const drawing = drawBoxes(renderer, help, { path, long });
  const oneFile = (extension: string, text: string): Map<string, string> =>
    new Map([[createNamer()(drawing.page.path.join("-")) + extension, `${text}\n`]]);
  if (request.format === "json") return oneFile(".json", toJson(help, path));
  if (all || request.format === "overview")
    return oneFile(
      format?.extension ?? ".txt",
      renderer.render(help, { path, all, long, width, color, format }),
    );
  if (format) return renderFiles(help, { renderer, format, path, long });
  const theme = renderer.container.get(serviceId("theme"));
  return textFiles(drawing, (box) => renderBox(box, { width, color, theme }));
}
