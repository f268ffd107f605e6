import { detectTerminal } from "../../../core/internal.ts";
import { findDocumentFormat } from "../../../outputs/formats/table.ts";
import { GUTTER_WIDTH } from "../../explain/gutter.ts";
import type { Request } from "../definition/request.ts";
import { print } from "../print.ts";
import { namingDisplays, openDrawable, warn } from "../sources.ts";

const LEAST_WIDTH = 36;

export async function explain(request: Extract<Request, { action: "explain" }>): Promise<void> {
  const program = await openDrawable(request.source, request.reading, request.look);
  await warn(request.source, program);
  const { help, renderer, long, tools } = program;
  const { columns, ascii, width: whole } = detectTerminal("stdout");
  const { path, all, width = columns ? Math.max(LEAST_WIDTH, whole - GUTTER_WIDTH) : whole } = request;
  const format = findDocumentFormat(request.format)?.format;
  const page = { path, all, long, width, ascii, format };
  await namingDisplays(program, page, async () =>
    print(
      request.stub === undefined
        ? tools.explain(help, { ...page, renderer })
        : tools.stub(request.stub, help, renderer, page),
    ),
  );
}
