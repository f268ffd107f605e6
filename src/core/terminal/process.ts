import type { Help } from "../model/help.ts";
import type { Output } from "./write.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** The running script's path and name, and the arguments that it was given. */
export function commandLine(): {
  readonly script: string;
  readonly program: string;
  readonly args: readonly string[];
} {
  const [, script = "", ...args] = process.argv;
  return { script, program: script.replace(/^.*[\\/]/, ""), args };
}

export function setExitCode(code: number): void {
  process.exitCode = code;
}

export function standardStream(name: "stdout" | "stderr"): Output {
  return process[name];
}

export function isWindows(): boolean {
  return process.platform === "win32";
}

export function workingDirectory(): string {
  return process.cwd();
}

/**
 * Whether something can be done without asking the user, such as `{ name: "env", variable: "TERM" }`. Only Deno asks:
 * in a terminal, it stops the program with a prompt for each thing that has not been granted.
 */
export function isGranted(permission: Readonly<Record<string, string>>): boolean {
  const answer = Reflect.get(globalThis, "Deno")?.permissions?.querySync?.(permission);
  return !answer || answer.state === "granted";
}

/**
 * The environment variables. One that may not be read, as under Deno without `--allow-env`, counts as unset. They
 * can be read by name only, and not listed.
 */
export function environment(): Environment {
  return new Proxy(
    {},
    {
      get(_, name) {
        try {
          const variable = name as string;
          return isGranted({ name: "env", variable }) ? process.env[variable] : undefined;
        } catch {
          return undefined;
        }
      },
    },
  );
}

/**
 * If the `helpwright` command is running this program to read its help, hands that over and ends the program. In an
 * ordinary run it does nothing.
 */
export function offerToProbe(read: () => Help): void {
  Reflect.get(globalThis, Symbol.for("helpwright.probe"))?.take(read);
}
