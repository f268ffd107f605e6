import { type Help, printHelp } from "../../../core/index.ts";
import { descendants, selectPage } from "../../../core/internal.ts";
import { createNamer } from "../../../outputs/formats/document/site.ts";
import type { FileFormat } from "../../../outputs/formats/index.ts";
import { FORMATS } from "../../../outputs/formats/table.ts";
import { Failure } from "../../../sources/read/failure.ts";
import type { RenderRequest } from "../definition/request.ts";
import { print } from "../print.ts";
import {
  openWithLook,
  type ProgramWithLook,
  requireName,
  warn,
  withDisplayNamedInErrors,
} from "../sources.ts";
import { checkFolder, writeFolder } from "./folder.ts";
import { writeInto } from "./into.ts";
import { toJson } from "./json.ts";
import { publishable } from "./publishable.ts";
import { isSameMarkdown } from "./same-markdown.ts";

/** The names, without an extension, of the program's pages that are neither the selected one nor below it. */
function otherPages(help: Help, path: readonly string[]): Set<string> {
  if (path.length === 0) return new Set();
  const selected = selectPage(help, { path });
  const others = descendants(selectPage(help, {})).filter(
    (page) => !selected.path.every((name, depth) => page.path[depth] === name),
  );
  return new Set(others.map((page) => createNamer()(page.path.join("-"))));
}

/** `--into`: writes Markdown between a file's markers or, with `--check`, compares it with what is there. */
function renderIntoFile(
  file: string,
  { help, renderer, tools }: ProgramWithLook,
  request: RenderRequest,
): Promise<void> {
  const { path, all, long, check } = request;
  const draw = (level: number): string =>
    renderer.render(help, {
      path,
      all,
      long,
      format: tools.formatOf({ ...request, format: "markdown" }, level),
    });
  return writeInto(file, draw, { check });
}

/** `--out`: writes files into a folder or, with `--check`, compares them with those that are there. */
function renderToFolder(
  folder: string,
  { help, renderer, tools }: ProgramWithLook,
  request: RenderRequest,
): void {
  const files = tools.toFiles(help, renderer, request);
  if (!request.check) {
    writeFolder(folder, files);
    return;
  }
  const isMarkdown = FORMATS[request.format].document?.markup === "markdown";
  const problems = checkFolder(folder, files, {
    otherPages: otherPages(help, request.path),
    isSame: isMarkdown ? isSameMarkdown : Object.is,
  });
  if (problems.length > 0) throw new Failure(["the files are not up to date:", ...problems].join("\n  "));
}

/** Warnings for what a man page must have, and the program does not give. With no summary, a page begins `kiln - kiln`. */
function gapsInManPages(help: Help, { path, out }: RenderRequest): string[] {
  const selected = selectPage(help, { path });
  const pages = out === undefined ? [selected] : [selected, ...descendants(selected)];
  const lacking = pages.filter(({ summary, description }) => !summary && !description);
  const commands = lacking.filter(({ parent }) => parent).map((page) => page.path.join(" "));
  const warnings = [
    commands.length < lacking.length &&
      "the program has no summary, so its man page has only its name for one. Give it one with --summary.",
    selected.printed &&
      !selected.parent &&
      !selected.usage?.length &&
      "its page has no usage line, so the synopsis is made from its rows, and may lack arguments.",
    commands.length > 0 && `these commands have no summary for their man pages: ${commands.join(", ")}.`,
  ];
  return warnings.filter((warning) => typeof warning === "string");
}

/** Sends the help to the file of `--into`, the folder of `--out`, or standard output. */
async function write(
  asRead: ProgramWithLook,
  asked: RenderRequest,
  format: FileFormat | undefined,
): Promise<void> {
  const isForPublishing = asked.into !== undefined || format !== undefined;
  const program = isForPublishing ? { ...asRead, help: publishable(asRead) } : asRead;
  if (FORMATS[asked.format].needsProgramName || asked.out !== undefined) requireName(asked.source, program);
  if (FORMATS[asked.format].needsSummary)
    await warn(asked.source, { warnings: gapsInManPages(program.help, asked) });
  const request = { ...asked, long: asked.long ?? program.long };
  const { out, into, path, all, long, width, color, pager } = request;
  if (into !== undefined) return renderIntoFile(into, program, request);
  if (out !== undefined) return renderToFolder(out, program, request);
  const { help, renderer } = program;
  if (request.format === "json") return print(toJson(help, path));
  return printHelp(help, { renderer, path, all, long, width, color, pager, format });
}

export async function render(request: RenderRequest): Promise<void> {
  const program = await openWithLook(request.source, request.readOptions, request.look);
  await warn(request.source, program);
  const format = program.tools.formatOf(request);
  const page = { path: request.path, all: request.all || request.out !== undefined, long: true, format };
  await withDisplayNamedInErrors(program, page, () => write(program, request, format));
}
