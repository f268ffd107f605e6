#!/usr/bin/env node
import { GUTTER_WIDTH } from "../explain/gutter.ts";
import { explain, listDisplays } from "../explain/index.ts";
import { createRenderer, type Help, renderBox } from "../index.ts";
import { capture, detectTerminal, withoutControls, write } from "../internal.ts";
import { lint } from "./commands/lint.ts";
import { render } from "./commands/render.ts";
import { search } from "./commands/search.ts";
import { helpwright, type Request } from "./definition.ts";
import { Failure } from "./failure.ts";
import { loadRenderer } from "./look.ts";
import { readJson } from "./sources/read-json.ts";
import { readModule } from "./sources/read-module.ts";

const LEAST_EXPLAINED_WIDTH = 36;

const read = (source: string): Promise<Help> =>
  /\.[cm]?[jt]s$/.test(source) ? readModule(source) : readJson(source);
const print = (text: string): Promise<void> => write(process.stdout, `${text}\n`);

function reportLint(source: string, help: Help): string {
  const findings = lint(help);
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
  const help = await read(request.source);
  const terminal = detectTerminal("stdout");
  switch (request.action) {
    case "render":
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
      return print(reportLint(request.source, help));
  }
}

try {
  const request = await helpwright.run();
  if (request) await perform(request);
} catch (error) {
  process.exitCode = 1;
  await write(
    process.stderr,
    `helpwright: ${withoutControls(error instanceof Error ? error.message : String(error))}\n`,
  );
}
