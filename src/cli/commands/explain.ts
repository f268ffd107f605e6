import { GUTTER_WIDTH } from "../../explain/gutter.ts";
import * as explaining from "../../explain/index.ts";
import { html, man, markdown } from "../../formats/index.ts";
import { detectTerminal } from "../../internal.ts";
import type { Request } from "../definition/request.ts";
import { beside } from "../look.ts";
import { print } from "../print.ts";
import { openDrawable } from "../sources.ts";

const LEAST_WIDTH = 36;

export async function explain(request: Extract<Request, { action: "explain" }>): Promise<void> {
  const { help, renderer, long, load } = await openDrawable(request.source, request.reading, request.look);
  const { columns, ascii, width: whole } = detectTerminal("stdout");
  const { path, all, width = columns ? Math.max(LEAST_WIDTH, whole - GUTTER_WIDTH) : whole } = request;
  const format = { man, markdown, html, text: undefined }[request.format];
  await print(
    beside({ load }, "explain", explaining).explain(help, {
      renderer,
      path,
      all,
      long,
      width,
      ascii,
      format,
    }),
  );
}
