// Decides what to do with each file in a folder of snapshots. store.ts then does it.
import type { UpdateMode } from "./runner.ts";

/** A file that a matcher wants in the folder: `text` is what it should hold, and `stored` what it holds now. */
export interface PlannedFile {
  readonly name: string;
  readonly text: string;
  readonly stored: string | undefined;
  /** Two actions fail the test: "missing", for a new file in CI, and "differs", for a changed file without -u. */
  readonly action: "keep" | "add" | "update" | "missing" | "differs";
}

export interface Plan {
  readonly files: readonly PlannedFile[];
  /** Stored files that are not wanted. */
  readonly leftOver: readonly string[];
}

/**
 * What the difference between a stored file and the wanted one means. A "compatible" one passes, and is stored
 * in any run that may add new files.
 */
export type Verdict = "same" | "compatible" | "differs";

type Files = ReadonlyMap<string, string>;

function actionFor(update: UpdateMode, verdict: () => Verdict): PlannedFile["action"] {
  if (update === "all") return "update";
  return ({ same: "keep", compatible: update === "new" ? "update" : "keep", differs: "differs" } as const)[
    verdict()
  ];
}

/**
 * Plans how to get from the `present` files to the `wanted` ones. `judge` is asked about a stored text that
 * differs. The case of a name is ignored, as some file systems ignore it, except under -u, which corrects it.
 */
export function planFiles(
  present: Files,
  wanted: Files,
  update: UpdateMode,
  judge: (stored: string) => Verdict = () => "differs",
): Plan {
  const byFoldedName = new Map(Array.from(present, ([name, text]) => [name.toLowerCase(), text]));
  const folded = new Set(Array.from(wanted.keys(), (name) => name.toLowerCase()));
  const isWanted = (name: string): boolean =>
    update === "all" ? wanted.has(name) : folded.has(name.toLowerCase());
  const files = Array.from(wanted, ([name, text]): PlannedFile => {
    const stored = byFoldedName.get(name.toLowerCase());
    const file = { name, text, stored };
    if (stored === undefined) return { ...file, action: update === "none" ? "missing" : "add" };
    const isCurrent = stored === text && (update !== "all" || present.has(name));
    return { ...file, action: isCurrent ? "keep" : actionFor(update, () => judge(stored)) };
  });
  return { files, leftOver: [...present.keys()].filter((name) => !isWanted(name)) };
}
