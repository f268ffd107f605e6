// Every use of vitest's internals is in this file. vitest has no public way for a matcher to learn of -u, CI or its own
// test, or to count a snapshot.
import { chai, expect } from "vitest";

/** Which files a run may write: "all" under -u, "new" in a local run, and "none" in CI. */
export type UpdateMode = "all" | "new" | "none";

/** A test, a `describe` block or a test file, as vitest holds it. */
export interface Task {
  readonly id: string;
  readonly name: string;
  readonly mode: string;
  readonly concurrent?: boolean;
  readonly suite?: Task;
  readonly file: Task & { readonly filepath: string };
  readonly tasks?: readonly Task[];
  readonly result?: { readonly state: string; readonly retryCount?: number; readonly repeatCount?: number };
  /** `_local` says that the test has taken its own `expect`. */
  readonly context?: { readonly _local?: boolean };
}

type Counter = { increment(id: string): void };

interface SnapshotState extends Record<"added" | "updated" | "matched" | "unmatched", Counter> {
  readonly _updateSnapshot: UpdateMode;
  readonly _uncheckedKeys: Set<string>;
}

/** One call of a matcher. */
export interface MatcherCall {
  readonly test: Task;
  readonly update: UpdateMode;
  /** Adds a file to the run's summary of snapshots. */
  readonly count: (outcome: "added" | "updated" | "matched" | "unmatched") => void;
  readonly reportObsolete: (name: string) => void;
  readonly diff: (stored: string, current: string) => string;
}

export const fullName = (task: Task): string =>
  task.suite && task.suite !== task.file ? `${fullName(task.suite)} > ${task.name}` : task.name;
export const testsIn = (task: Task): Task[] => task.tasks?.flatMap(testsIn) ?? [task];

/** Adds a matcher to `expect`. `match` returns the failure's message, or `undefined` to pass. */
export function addMatcher<Received, Options>(
  name: string,
  match: (call: MatcherCall, received: Received, options: Options) => string | undefined,
): void {
  let test: Task | undefined;
  expect.extend({
    [name](received: Received, options: Options) {
      const state = this.snapshotState as unknown as SnapshotState | undefined;
      if (this.isNot) throw new Error(`${name} cannot be used with .not`);
      if (test?.concurrent ? !test.context?._local : !test) {
        throw new Error(
          `${name} cannot tell which test it is in. Call it inside a test and, in a concurrent one, take expect from the test's context: test("...", ({ expect }) => ...).`,
        );
      }
      if (!test || !state?._updateSnapshot)
        throw new Error(`${name} supports vitest 3 to 5, and this is none of them.`);
      const { id } = test;
      const call: MatcherCall = {
        test,
        update: state._updateSnapshot,
        count: (outcome) => state[outcome].increment?.(id),
        reportObsolete: (key) => state._uncheckedKeys.add(key),
        diff: (stored, current) => this.utils.diff(stored, current, { expand: false }) ?? "",
      };
      const problem = match(call, received, options);
      return { pass: problem === undefined, message: () => problem ?? "" };
    },
  });
  // vitest 3 does not tell a matcher its test, so the test is read from chai's assertion just before the matcher runs.
  chai.Assertion.overwriteMethod(
    name,
    (original: (...given: unknown[]) => unknown) =>
      function (this: object, ...given: unknown[]): unknown {
        test = chai.util.flag(this, "vitest-test");
        return original.apply(this, given);
      },
  );
}
