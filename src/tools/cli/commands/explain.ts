import { detectTerminal } from "../../../core/internal.ts";
import { findDocumentFormat } from "../../../outputs/formats/table.ts";
import { GUTTER_WIDTH } from "../../explain/gutter.ts";
import type { Request } from "../definition/request.ts";
import { print } from "../print.ts";
import { openWithLook, warn, withDisplayNamedInErrors } from "../sources.ts";

/** The narrowest that the page gets, to make room in the terminal for the names of the displays beside it. */
const LEAST_WIDTH = 36;

export async function explain(request: Extract<Request, { action: "explain" }>): Promise<void> {
  const program = await openWithLook(request.source, request.readOptions, request.look);
  await warn(request.source, program);
  const { help, renderer, long, tools } = program;
  const { columns, ascii, width: terminalWidth } = detectTerminal("stdout");
  const {
    path,
    all,
    width = columns ? Math.max(LEAST_WIDTH, terminalWidth - GUTTER_WIDTH) : terminalWidth,
  } = request;
  const format = findDocumentFormat(request.format)?.format;
  const page = { path, all, long, width, ascii, format };
  await withDisplayNamedInErrors(program, page, async () =>
    print(
      request.stub === undefined
        ? tools.explain(help, { ...page, renderer })
        : tools.stub(request.stub, help, renderer, page),
    ),
  );
}
