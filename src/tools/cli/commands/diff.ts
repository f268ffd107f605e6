import { createRenderer, printHelp } from "../../../core/index.ts";
import { write } from "../../../core/internal.ts";
import { markdown } from "../../../outputs/formats/index.ts";
import { drawChanges } from "../../diff/report.ts";
import { diffHelp } from "../../testing/index.ts";
import type { Request } from "../definition/request.ts";
import { openVersions } from "./diff-sources.ts";

/** The exit code for input that cannot be read. It is not 1, so that a CI job cannot take it for a breaking change. */
const UNREADABLE = 3;

export async function diff({
  sources,
  readOptions,
  format,
  width,
}: Extract<Request, { action: "diff" }>): Promise<void> {
  // This exit code stands if a source cannot be opened.
  process.exitCode = UNREADABLE;
  const [before, after] = await openVersions(sources, readOptions);
  // A program with no name is called after its file. Two different file names must not count as a renamed program.
  const isUnnamed = before.isUnnamed || after.isUnnamed;
  const changes = diffHelp(before.help, isUnnamed ? { ...after.help, name: before.help.name } : after.help);
  process.exitCode = changes.some(({ level }) => level === "breaking") ? 1 : 0;
  if (format === "json") return write(process.stdout, `${JSON.stringify(changes, null, 2)}\n`);
  const renderer = createRenderer().override("page", () => drawChanges(changes, after.help.name ?? ""));
  return printHelp({}, { renderer, width, format: format === "markdown" ? markdown : undefined });
}
