// The program as it was last read, which follows its files.

import { existsSync, realpathSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { descendants, selectPage, withoutControls } from "../../../core/internal.ts";
import { lint } from "../../lint/index.ts";
import type { PreviewRequest } from "../definition/request.ts";
import { STYLES } from "../look.ts";
import { type Drawable, openDrawable, takeSources } from "../sources.ts";
import type { Drawings } from "./drawings.ts";
import type { Status } from "./protocol.ts";
import { createWatch } from "./watch.ts";

export interface Session {
  readonly status: () => Status;
  readonly drawings: () => Drawings | undefined;
}

/** The message, and the start of what the program said on its way out, which has the place of a syntax error. */
function describeFailure(error: unknown): string {
  const { message, cause } = error as Error & { cause?: { stderr?: string } };
  const said = (cause?.stderr ?? "").replace(/^node:internal.*\n.*\n.*\n/, "").split("\n");
  const news = said.filter(
    (line) =>
      !/^\s+at |^Node\.js v|^\}$|^ {2}\w+: /.test(line) &&
      !(line && message.includes(line.replace(/^\w*Error: /, ""))),
  );
  return withoutControls(`${message}\n\n${news.slice(0, 16).join("\n").trim()}`).trim();
}

export async function startSession(
  { source, reading, look }: PreviewRequest,
  onStatus: (status: Status) => void,
): Promise<Session> {
  let status: Status = { revision: 0, source, name: "", paths: [], styles: STYLES, style: look.style };
  let drawings: Drawings | undefined;
  let closeShown: (() => Promise<unknown>) | undefined;
  const { follow, changed } = createWatch();

  function announce(change: Partial<Status>): void {
    status = { ...status, ...change };
    onStatus(status);
  }

  async function check({ help, tools, renderer, long, warnings = [] }: Drawable): Promise<void> {
    const { revision } = status;
    const steps = tools.lintLook(help, { renderer, long });
    let step = steps.next();
    for (; !step.done; step = steps.next()) {
      await setImmediate();
      if (revision !== status.revision) return;
    }
    const findings = [...step.value, ...lint(help)].map(({ level, command, message }) => ({
      level,
      text: [command, message].filter(Boolean).join(": "),
    }));
    announce({ findings: [...warnings.map((text) => ({ level: "warning", text })), ...findings] });
  }

  async function read(): Promise<void> {
    try {
      const program = await openDrawable(source, { ...reading, onFile: follow }, look);
      const page = selectPage(program.help, {});
      drawings = program.tools.openDrawings(program.help, program.own, look, program.long);
      const closeEarlier = closeShown;
      closeShown = takeSources();
      const paths = [page, ...descendants(page)].map(({ path }) => path.slice(1));
      announce({
        revision: status.revision + 1,
        name: page.name,
        paths,
        error: undefined,
        findings: undefined,
      });
      check(program).catch((error) =>
        announce({ findings: [{ level: "error", text: describeFailure(error) }] }),
      );
      await closeEarlier?.();
    } catch (error) {
      announce({ error: describeFailure(error) });
      await takeSources()();
    }
  }

  async function keepReading(): Promise<never> {
    for (;;) await changed(status.error !== undefined).then(read);
  }

  for (const path of [source, look.module ?? source].filter(existsSync)) follow(realpathSync(path));
  await read();
  keepReading();
  return { status: () => status, drawings: () => drawings };
}
