import type { Environment } from "./detect.ts";
import { type Output, write } from "./write.ts";

/** What a shell exits with when it cannot run, or cannot find, a command. */
const NOT_STARTED: ReadonlySet<number | null> = new Set(
  process.platform === "win32" ? [1, 9009] : [126, 127],
);

async function runPager(command: string, text: string, stream: Output, env: Environment): Promise<boolean> {
  const { spawn } = await import("node:child_process");
  const { fd = "inherit" } = stream as { fd?: number };
  // less shows colour only with -R. The last setting wins, so the user's own still do.
  const child = spawn(command, {
    shell: true,
    stdio: ["pipe", fd, "ignore"],
    env: { ...env, LESS: `-R ${env.LESS ?? ""}` },
  });
  const hasStarted = new Promise<boolean>((resolve) => {
    child.on("error", () => resolve(false)).on("close", (code) => resolve(!NOT_STARTED.has(code)));
  });
  // Ctrl-C belongs to the pager: dying under it would leave the terminal in its raw mode.
  const ignore = (): void => undefined;
  process.on("SIGINT", ignore);
  child.stdin?.on("error", ignore).end(text);
  return hasStarted.finally(() => process.off("SIGINT", ignore));
}

/** Shows text in `PAGER`, else less, else more, else directly. */
export async function page(text: string, stream: Output, env: Environment): Promise<void> {
  for (const command of [env.PAGER?.trim(), "less", "more"]) {
    if (command && (await runPager(command, text, stream, env))) return;
  }
  await write(stream, text);
}
