import { commandLine, environment } from "../../core/internal.ts";

/** What a reader calls a program that has no name, when the running script is a test's and not the program's. */
export const UNNAMED = "cli";

/** A script of vitest, jest, mocha or ava, or of the pools of workers that these use. */
const RUNNER_SCRIPT =
  /[\\/]node_modules[\\/](?:\.bin[\\/])?(?:vitest|tinypool|jest(?:-cli|-worker)?|_?mocha|ava)(?:[\\/]|$)/;
/** `node --test` and `bun test` run the test file itself. */
const TEST_FILE = /\.(?:test|spec)\.[cm]?[jt]sx?$/;
/** The other files that `node --test` runs. A program may have such a path too, so the name alone is not enough. */
const MAY_BE_TEST_FILE = /[\\/]test[\\/.-]|[-_]test\.\w+$/;

/**
 * A reader's name for a program that its parser calls after the running script. Under a test runner that would be the
 * runner's script, and a snapshot would change with the runner.
 */
export function stableName(scriptName: string): string {
  const { script } = commandLine();
  const isTest =
    RUNNER_SCRIPT.test(script) ||
    TEST_FILE.test(script) ||
    (Boolean(environment().NODE_TEST_CONTEXT) && MAY_BE_TEST_FILE.test(script));
  return isTest ? UNNAMED : scriptName;
}
