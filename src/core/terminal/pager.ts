import { type Environment, isWindows } from "./process.ts";
import { type Output, write } from "./write.ts";

type Outcome = "shown" | "missing" | "failed";

async function runPager(
  command: string,
  isShellLine: boolean,
  text: string,
  stream: Output,
  given: Environment,
): Promise<Outcome> {
  // An import of it would fail a bundle for the browser.
  const { spawn } = process.getBuiltinModule("node:child_process");
  const { fd = "inherit" } = stream as { fd?: number };
  const env = { ...process.env, ...given };
  // The trap keeps the shell, which Ctrl-C would end, waiting for the pager.
  const child = spawn(isShellLine && !isWindows() ? `trap : INT; ${command}` : command, {
    shell: isShellLine || isWindows(),
    // more reads its keys from standard error.
    stdio: ["pipe", fd, fd],
    // less shows colour only with -R. The last setting wins, so the user's own still do.
    env: { ...env, LESS: `-R ${env.LESS ?? ""}` },
  });
  // What a shell exits with when it cannot run, or cannot find, a command.
  const notStarted: readonly (number | null)[] = isWindows() ? [1, 9009] : [126, 127];
  let isInterrupted = false;
  const outcome = new Promise<Outcome>((resolve) => {
    child.on("error", () => resolve("missing"));
    child.on("close", (code) =>
      resolve(notStarted.includes(code) ? "missing" : code === 0 || isInterrupted ? "shown" : "failed"),
    );
  });
  // Ctrl-C belongs to the pager: dying under it would leave the terminal in its raw mode.
  const interrupt = (): void => {
    isInterrupted = true;
  };
  process.on("SIGINT", interrupt);
  child.stdin?.on("error", () => undefined).end(text);
  return outcome.finally(() => process.off("SIGINT", interrupt));
}

/** Shows text in `PAGER`, else less, else more. If there is none, `PAGER` is empty or the pager fails, it is printed. */
export async function page(text: string, stream: Output, env: Environment): Promise<void> {
  const own = env.PAGER?.trim();
  let outcome: Outcome = own === "" ? "failed" : "missing";
  for (const command of [own, "less", "more"]) {
    if (command && outcome === "missing")
      outcome = await runPager(command, command === own, text, stream, env).catch(() => "failed" as const);
  }
  if (outcome !== "shown") await write(stream, text);
}
