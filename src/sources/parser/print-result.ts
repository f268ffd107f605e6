import type { Labels } from "../../core/index.ts";
import {
  commandLine,
  type Environment,
  englishLabels,
  environment,
  setExitCode,
  standardStream,
  write,
} from "../../core/internal.ts";
import type { ParseResult, RunOptions } from "./types.ts";

const USAGE_ERROR = 2;

/** Parses, and prints whatever is not a value. The renderer is loaded only then. */
export async function printResult<Value>(
  parse: (args: readonly string[], labels: Labels, env: Environment) => ParseResult<Value>,
  { args = commandLine().args, renderer, env, stdout, stderr }: RunOptions,
): Promise<Value | undefined> {
  const variables = env ?? environment();
  let result = parse(args, englishLabels, variables);
  if (result.kind === "ok") return result.value;
  const { printHelp, serviceId } = await import("../../core/index.ts");
  // The help in a result holds the descriptions of `--help` and `--version` as text, so it is made again with the renderer's labels.
  if (renderer) result = parse(args, renderer.container.get(serviceId("labels")), variables);
  if (result.kind === "version") await write(stdout ?? standardStream("stdout"), `${result.version}\n`);
  if (result.kind === "help") {
    const { help, path, format, long } = result;
    const roff = format === "groff" ? (await import("../../outputs/formats/index.ts")).man : undefined;
    await printHelp(help, {
      renderer,
      env,
      stream: stdout,
      path,
      long,
      format: roff,
      pager: format === "pager",
      color: format === "plain" ? false : undefined,
    });
  }
  if (result.kind === "error") {
    const { help, path, error, showsHelp } = result;
    const stream = stderr ?? standardStream("stderr");
    setExitCode(USAGE_ERROR);
    await printHelp(help, { renderer, env, stream, path, error });
    if (showsHelp) await write(stream, "\n").then(() => printHelp(help, { renderer, env, stream, path }));
  }
  return undefined;
}
