// vitest has no public way to tell a matcher about -u, CI or its test, or to count a snapshot. All that we use is here.
import { chai, expect } from "vitest";

export type Update = "all" | "new" | "none";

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
  readonly _updateSnapshot: Update;
  readonly _uncheckedKeys: Set<string>;
}

/** One call of a matcher. */
export interface Call {
  readonly test: Task;
  readonly update: Update;
  /** Adds a file to the run's summary of snapshots. */
  readonly count: (outcome: "added" | "updated" | "matched" | "unmatched") => void;
  readonly reportObsolete: (name: string) => void;
  readonly diff: (stored: string, current: string) => string;
}

export const fullName = (task: Task): string =>
  task.suite && task.suite !== task.file ? `${fullName(task.suite)} > ${task.name}` : task.name;
export const testsIn = (task: Task): Task[] => task.tasks?.flatMap(testsIn) ?? [task];

/** `match` returns what is wrong, if anything. */
export function addMatcher<Received, Options>(
  name: string,
  match: (call: Call, received: Received, options: Options) => string | undefined,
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
      const call: Call = {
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
  // vitest 3 keeps the test on the assertion, and does not pass it on.
  chai.Assertion.overwriteMethod(
    name,
    (original: (...given: unknown[]) => unknown) =>
      function (this: object, ...given: unknown[]): unknown {
        test = chai.util.flag(this, "vitest-test");
        return original.apply(this, given);
      },
  );
}
