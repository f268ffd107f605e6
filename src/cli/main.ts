#!/usr/bin/env node
import { GUTTER_WIDTH } from "../explain/gutter.ts";
import { explain, listDisplays } from "../explain/index.ts";
import { html, man, markdown } from "../formats/index.ts";
import { createRenderer, renderBox } from "../index.ts";
import { capture, detectTerminal, withoutControls, write } from "../internal.ts";
import { lint } from "../lint/index.ts";
import type { Found } from "../read/entry/report.ts";
import { Failure } from "../read/failure.ts";
import { readSource } from "../read/read-source.ts";
import { diff } from "./commands/diff.ts";
import { render } from "./commands/render.ts";
import { search } from "./commands/search.ts";
import { helpwright } from "./definition/index.ts";
import type { Request } from "./definition/request.ts";
import { loadRenderer } from "./look.ts";

const LEAST_EXPLAINED_WIDTH = 36;

const print = (text: string): Promise<void> => write(process.stdout, `${text}\n`);

function reportLint(source: string, { help, warnings = [] }: Found): string {
  const findings = [
    ...warnings.map((message) => ({ level: "warning", command: "", place: "", message })),
    ...lint(help),
  ];
  const errors = findings.filter(({ level }) => level === "error").length;
  if (errors > 0) process.exitCode = 1;
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const lines = findings.map(({ level, command, place, message }) =>
    [source, place, level, command, message].filter(Boolean).join(": "),
  );
  return withoutControls(
    [...lines, `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`].join("\n"),
  );
}

async function perform(request: Request): Promise<void> {
  if (request.action === "displays")
    return print(listDisplays({ renderer: await loadRenderer(request.look) }));
  if (request.action === "diff") return diff(request);
  const found = await readSource(request.source, request.reading);
  const { help } = found;
  const terminal = detectTerminal("stdout");
  switch (request.action) {
    case "render":
      if (found.isUnnamed && (request.format === "man" || request.out !== undefined)) {
        throw new Failure(
          `${request.source}: the program has no name, and no package's "bin" gives it one. Give it with --name.`,
        );
      }
      return render(help, await loadRenderer(request.look), request);
    case "explain": {
      const {
        path,
        all,
        width = terminal.columns
          ? Math.max(LEAST_EXPLAINED_WIDTH, terminal.width - GUTTER_WIDTH)
          : terminal.width,
      } = request;
      return print(
        explain(help, {
          renderer: await loadRenderer(request.look),
          path,
          all,
          width,
          ascii: terminal.ascii,
          format: { man, markdown, html, text: undefined }[request.format],
        }),
      );
    }
    case "search": {
      const results = search(
        capture(createRenderer(), help, { long: true }).page,
        request.words,
        request.limit,
      );
      if (!results) throw new Failure(`nothing matches ${JSON.stringify(request.words.join(" "))}`);
      return print(renderBox(results, terminal));
    }
    case "lint":
      return print(reportLint(request.source, found));
  }
}

try {
  const request = await helpwright.run();
  if (request) await perform(request);
} catch (error) {
  process.exitCode ||= 1;
  await write(
    process.stderr,
    `helpwright: ${withoutControls(error instanceof Error ? error.message : String(error))}\n`,
  );
}
