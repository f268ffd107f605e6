import type { Environment } from "./detect.ts";

/** The running script's name, and the arguments that it was given. */
export function commandLine(): { readonly program: string; readonly args: readonly string[] } {
  return { program: process.argv[1]?.replace(/^.*[\\/]/, "") ?? "", args: process.argv.slice(2) };
}

export function setExitCode(code: number): void {
  process.exitCode = code;
}

export function standardStream(name: "stdout" | "stderr"): NodeJS.WriteStream {
  return process[name];
}

export function isWindows(): boolean {
  return process.platform === "win32";
}

export function workingDirectory(): string {
  return process.cwd();
}

export const environment = (): Environment => process.env;
export const nodeExecutable = (): string => process.execPath;
