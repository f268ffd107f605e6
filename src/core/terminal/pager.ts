import { type Environment, isGranted, isWindows } from "./process.ts";
import { type Output, write } from "./write.ts";

type Outcome = "shown" | "missing" | "failed";

async function runPager(
  command: string,
  isShellLine: boolean,
  text: string,
  stream: Output,
  given: Environment,
): Promise<Outcome> {
  // An ordinary import of node:child_process would stop this file from being bundled for a browser.
  const { spawn } = process.getBuiltinModule("node:child_process");
  const { fd = "inherit" } = stream as { fd?: number };
  const env = { ...process.env, ...given };
  // Ctrl-C would end the shell while the pager still runs. The trap makes the shell wait for it.
  const child = spawn(isShellLine && !isWindows() ? `trap : INT; ${command}` : command, {
    // Windows always has `more`, which may be a part of cmd.exe. Asked for a `less` that is missing, that would complain.
    shell: isShellLine || (isWindows() && command === "more"),
    // Standard error goes to the terminal too, because `more` reads its keys from there.
    stdio: ["pipe", fd, fd],
    // less shows colour only with -R. The user's own LESS comes after it, and so can overrule it.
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
  // Ctrl-C is for the pager. If this process died of it, the terminal would be left in the pager's raw mode.
  const interrupt = (): void => {
    isInterrupted = true;
  };
  process.on("SIGINT", interrupt);
  child.stdin?.on("error", () => undefined).end(text);
  return outcome.finally(() => process.off("SIGINT", interrupt));
}

/** Shows text in `PAGER`, else less, else more. If there is none, `PAGER` is empty or the pager fails, it is printed. */
export async function showInPager(text: string, stream: Output, env: Environment): Promise<void> {
  const own = env.PAGER?.trim();
  const mayStart = isGranted({ name: "run" }) && isGranted({ name: "env" });
  let outcome: Outcome = own === "" || !mayStart ? "failed" : "missing";
  for (const command of [own, "less", "more"]) {
    if (command && outcome === "missing")
      outcome = await runPager(command, command === own, text, stream, env).catch(() => "failed" as const);
  }
  if (outcome !== "shown") await write(stream, text);
}
