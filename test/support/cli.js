import { Readable, Writable } from "node:stream";
import { vi } from "vitest";
import { run } from "../../src/tools/cli/run.ts";
import { root } from "./index.js";
import { BASIC_ENVIRONMENT } from "./system.js";

function pipe() {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return { stream, text: () => Buffer.concat(chunks).toString() };
}

/** Changes the variables themselves, since `os.homedir` would not see another object in `process.env`. */
function setEnvironment(variables) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
}

let isRunning = false;

/**
 * Runs the command's source in this process, as if it were a child: with a folder, an environment
 * and streams of its own. A test of the process itself, such as how it ends, uses `builtCli`.
 */
export async function cli(args, { cwd = root, env, input = "" } = {}) {
  if (isRunning) throw new Error("The command is still running. Await each call of cli.");
  isRunning = true;
  const before = { cwd: process.cwd(), env: { ...process.env } };
  const [stdout, stderr] = [pipe(), pipe()];
  const streams = {
    stdin: Readable.from([Buffer.from(input)]),
    stdout: stdout.stream,
    stderr: stderr.stream,
  };
  const spies = Object.entries(streams).map(([name, stream]) =>
    vi.spyOn(process, name, "get").mockReturnValue(stream),
  );
  try {
    process.chdir(cwd);
    setEnvironment({ ...BASIC_ENVIRONMENT, ...env });
    process.exitCode = 0;
    await run(args);
    return { status: process.exitCode, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    process.exitCode = undefined;
    setEnvironment(before.env);
    process.chdir(before.cwd);
    for (const spy of spies) spy.mockRestore();
    isRunning = false;
  }
}
