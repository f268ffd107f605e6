import { type Help, type Page, printHelp } from "../../../core/index.ts";
import { descendants, selectPage } from "../../../core/internal.ts";
import { createNamer } from "../../../outputs/formats/document/site.ts";
import type { FileFormat } from "../../../outputs/formats/index.ts";
import { Failure } from "../../../sources/read/failure.ts";
import type { RenderRequest } from "../definition/request.ts";
import { print } from "../print.ts";
import { type Drawable, namingDisplays, openDrawable, requireName, warn } from "../sources.ts";
import { checkFolder, writeFolder } from "./folder.ts";
import { writeInto } from "./into.ts";
import { toJson } from "./json.ts";
import { markdownFor } from "./markdown.ts";
import { publishable } from "./publishable.ts";

/** The names, without an extension, of the program's pages that are neither the selected one nor below it. */
function otherPages(help: Help, path: readonly string[]): Set<string> {
  if (path.length === 0) return new Set();
  const [whole, selected] = [[], path].map((each) => selectPage(help, { path: each })) as [Page, Page];
  const others = descendants(whole).filter(
    (page) => !selected.path.every((name, depth) => page.path[depth] === name),
  );
  return new Set(others.map((page) => createNamer()(page.path.join("-"))));
}

async function write(program: Drawable, asked: RenderRequest, format: FileFormat | undefined): Promise<void> {
  const { renderer, tools } = program;
  const isDocument = asked.into !== undefined || (asked.format !== "text" && asked.format !== "json");
  const help = isDocument ? publishable(program) : program.help;
  if (asked.format === "man" || asked.out !== undefined) requireName(asked.source, program);
  const request = { ...asked, long: asked.long ?? program.long };
  const { out, into, check, path, all, long, width, color, pager } = request;
  if (into !== undefined) {
    await writeInto(
      into,
      (level) => renderer.render(help, { path, all, long, format: markdownFor(request, level) }),
      check,
    );
  } else if (out !== undefined) {
    const files = tools.toFiles(help, renderer, request);
    const problems = check ? checkFolder(out, files, otherPages(help, path)) : [];
    if (problems.length > 0) throw new Failure(["the files are not up to date:", ...problems].join("\n  "));
    if (!check) writeFolder(out, files);
  } else if (request.format === "json") {
    await print(toJson(help, path));
  } else {
    await printHelp(help, {
      renderer,
      path,
      all,
      long,
      width,
      color,
      pager,
      format,
    });
  }
}

export async function render(request: RenderRequest): Promise<void> {
  const program = await openDrawable(request.source, request.reading, request.look);
  await warn(request.source, program);
  const format = program.tools.formatOf(request);
  const page = { path: request.path, all: request.all || request.out !== undefined, long: true, format };
  await namingDisplays(program, page, () => write(program, request, format));
}
