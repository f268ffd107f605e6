import { createNamer } from "../../formats/document/site.ts";
import { textFiles } from "../../formats/document/text-files.ts";
import { type FileFormat, html, man, markdown, renderFiles, svg } from "../../formats/index.ts";
import {
  createRenderer,
  firstSentence,
  type Help,
  type Page,
  printHelp,
  type Renderer,
  renderBox,
  serviceId,
} from "../../index.ts";
import { capture, descendants, describe, withoutControls, write } from "../../internal.ts";
import { Failure } from "../../read/failure.ts";
import type { Request } from "../definition/request.ts";
import { openDrawable } from "../sources.ts";
import { checkFolder, writeFolder } from "./folder.ts";
import { writeInto } from "./into.ts";
import { toJson } from "./json.ts";

/** A picture does not depend on the terminal that happens to write it. */
const PICTURE_WIDTH = 80;

type RenderRequest = Extract<Request, { action: "render" }>;

/** The convention by which reproducible builds pass a date. */
function buildDate(): string | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  const date =
    /^\d+$/.test(seconds) && /^\d{4}-\d\d-\d\d/.exec(new Date(Number(seconds) * 1000).toJSON() ?? "");
  if (!date)
    throw new Failure(
      `SOURCE_DATE_EPOCH: expected a whole number of seconds since 1970, got ${describe(seconds)}`,
    );
  return date[0];
}

function titleAndDescription({ path, summary, description }: Page): Record<string, unknown> {
  return {
    title: path.join(" ").trim(),
    description: withoutControls(firstSentence(summary || description)) || undefined,
  };
}

function formatOf({
  format,
  date,
  width,
  frontMatter,
  anchors,
  look,
}: RenderRequest): FileFormat | undefined {
  if (format === "man") return man({ date: date ?? buildDate() });
  if (format === "markdown")
    return markdown({ anchors, frontMatter: frontMatter ? titleAndDescription : undefined });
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
function toFiles(help: Help, renderer: Renderer, request: RenderRequest): Map<string, string> {
  const { path, all, long, width, color } = request;
  const format = formatOf(request);
  const drawing = capture(renderer, help, { path, long });
  const oneFile = (extension: string, text: string): Map<string, string> =>
    new Map([[createNamer()(drawing.page.path.join("-")) + extension, `${text}\n`]]);
  if (request.format === "json") return oneFile(".json", toJson(help, createRenderer(), path));
  if (all)
    return oneFile(
      format?.extension ?? ".txt",
      renderer.render(help, { path, all, long, width, color, format }),
    );
  if (format) return renderFiles(help, { renderer, format, path, long });
  const theme = renderer.container.get(serviceId("theme"));
  return textFiles(drawing, (box) => renderBox(box, { width, color, theme }));
}

/** The names, without an extension, of the program's pages that are neither the selected one nor below it. */
function otherPages(help: Help, renderer: Renderer, path: readonly string[]): Set<string> {
  if (path.length === 0) return new Set();
  const [whole, selected] = [[], path].map((each) => capture(renderer, help, { path: each }).page) as [
    Page,
    Page,
  ];
  const others = descendants(whole).filter(
    (page) => !selected.path.every((name, depth) => page.path[depth] === name),
  );
  return new Set(others.map((page) => createNamer()(page.path.join("-"))));
}

export async function render(asked: RenderRequest): Promise<void> {
  const { help, renderer, isUnnamed, ...own } = await openDrawable(asked.source, asked.reading, asked.look);
  if (isUnnamed && (asked.format === "man" || asked.out !== undefined)) {
    throw new Failure(
      `${asked.source}: the program has no name, and no package's "bin" gives it one. Give it with --name.`,
    );
  }
  const request = { ...asked, long: asked.long ?? own.long };
  const { out, into, anchors, check, path, all, long, width, color, pager } = request;
  if (into !== undefined) {
    await writeInto(
      into,
      (level) => renderer.render(help, { path, all, long, format: markdown({ anchors, level }) }),
      check,
    );
  } else if (out !== undefined) {
    const files = toFiles(help, renderer, request);
    const problems = check ? checkFolder(out, files, otherPages(help, renderer, path)) : [];
    if (problems.length > 0) throw new Failure(["the files are not up to date:", ...problems].join("\n  "));
    if (!check) writeFolder(out, files);
  } else if (request.format === "json") {
    await write(process.stdout, `${toJson(help, createRenderer(), path)}\n`);
  } else {
    await printHelp(help, { renderer, path, all, long, width, color, pager, format: formatOf(request) });
  }
}
