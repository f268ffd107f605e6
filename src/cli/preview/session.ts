// The program as it was last read, which follows its files.
import { existsSync, realpathSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { createRenderer } from "../../index.ts";
import { capture, descendants, withoutControls } from "../../internal.ts";
import { lint } from "../../lint/index.ts";
import type { PreviewRequest } from "../definition/request.ts";
import { STYLES } from "../look.ts";
import { type Drawable, openDrawable, takeSources } from "../sources.ts";
import type { Drawings } from "./drawings.ts";
import type { Status } from "./protocol.ts";
import { isCode, watchFiles } from "./watch.ts";

export interface Session {
  readonly status: () => Status;
  readonly drawings: () => Drawings | undefined;
}

/** The message, and the start of what the program said on its way out, which has the place of a syntax error. */
function describeFailure(error: unknown): string {
  const { message, cause } = error as Error & { cause?: { stderr?: string } };
  const said = (cause?.stderr ?? "").split("\n").filter((line) => !/^\s+at |^Node\.js v/.test(line));
  return withoutControls(`${message}\n\n${said.slice(0, 16).join("\n")}`).trim();
}

export async function startSession(
  { source, reading, look }: PreviewRequest,
  onStatus: (status: Status) => void,
): Promise<Session> {
  let status: Status = { revision: 0, source, name: "", paths: [], styles: STYLES, style: look.style };
  let drawings: Drawings | undefined;
  let closeShown: (() => Promise<unknown>) | undefined;
  let queue = Promise.resolve();
  let [isReading, isQueued] = [false, false];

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
    [isReading, isQueued] = [true, false];
    try {
      const program = await openDrawable(source, { ...reading, onFile: follow }, look);
      const { page } = capture(createRenderer(), program.help, {});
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
    isReading = false;
  }

  // After a failure, a new file may be the one that was missing. A program that writes a file which it also reads must not start a loop.
  const follow = watchFiles(
    (path, isWatched) => (isCode(path) ? isWatched || status.error !== undefined : isWatched && !isReading),
    () => {
      if (!isQueued) queue = queue.then(read);
      isQueued = true;
    },
  );
  for (const path of [source, look.module ?? source].filter(existsSync)) follow(realpathSync(path));
  queue = read();
  await queue;
  return { status: () => status, drawings: () => drawings };
}
