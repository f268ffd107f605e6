import { createRenderer, printHelp } from "../../../core/index.ts";
import { write } from "../../../core/internal.ts";
import { markdown } from "../../../outputs/formats/index.ts";
import { drawChanges } from "../../diff/report.ts";
import { diffHelp } from "../../testing/index.ts";
import type { Request } from "../definition/request.ts";
import { open } from "../sources.ts";

/** Apart from 1, so that a check cannot take a file that it could not read for a breaking change. */
const UNREADABLE = 3;

export async function diff({
  sources,
  reading,
  format,
  width,
}: Extract<Request, { action: "diff" }>): Promise<void> {
  process.exitCode = UNREADABLE;
  const [before, after] = [await open(sources[0], reading), await open(sources[1], reading)];
  // A nameless program goes by its file's name, and two files have two names.
  const isUnnamed = before.isUnnamed || after.isUnnamed;
  const changes = diffHelp(before.help, isUnnamed ? { ...after.help, name: before.help.name } : after.help);
  process.exitCode = changes.some(({ level }) => level === "breaking") ? 1 : 0;
  if (format === "json") return write(process.stdout, `${JSON.stringify(changes, null, 2)}\n`);
  const renderer = createRenderer().override("page", () => drawChanges(changes, after.help.name ?? ""));
  return printHelp({}, { renderer, width, format: format === "markdown" ? markdown : undefined });
}
