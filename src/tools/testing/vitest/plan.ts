// What to do with a folder of stored files, worked out before anything is done.
import type { Update } from "./runner.ts";

/** A file that is wanted. */
export interface Step {
  readonly name: string;
  readonly text: string;
  readonly stored: string | undefined;
  readonly action: "keep" | "add" | "update" | "missing" | "differs";
}

export interface Plan {
  readonly steps: readonly Step[];
  /** Stored files that are not wanted. */
  readonly leftOver: readonly string[];
}

/** What a change in a file means: `grown` is one that passes, and is stored where a new file would be. */
export type Verdict = "same" | "grown" | "differs";

type Files = ReadonlyMap<string, string>;

function actionFor(update: Update, verdict: () => Verdict): Step["action"] {
  if (update === "all") return "update";
  return ({ same: "keep", grown: update === "new" ? "update" : "keep", differs: "differs" } as const)[
    verdict()
  ];
}

/** Names are compared without their case, as some file systems do, until -u corrects it. */
export function planFiles(
  present: Files,
  wanted: Files,
  update: Update,
  judge: (stored: string) => Verdict = () => "differs",
): Plan {
  const byFoldedName = new Map(Array.from(present, ([name, text]) => [name.toLowerCase(), text]));
  const folded = new Set(Array.from(wanted.keys(), (name) => name.toLowerCase()));
  const isWanted = (name: string): boolean =>
    update === "all" ? wanted.has(name) : folded.has(name.toLowerCase());
  const steps = Array.from(wanted, ([name, text]): Step => {
    const stored = byFoldedName.get(name.toLowerCase());
    const step = { name, text, stored };
    if (stored === undefined) return { ...step, action: update === "none" ? "missing" : "add" };
    const isCurrent = stored === text && (update !== "all" || present.has(name));
    return { ...step, action: isCurrent ? "keep" : actionFor(update, () => judge(stored)) };
  });
  return { steps, leftOver: [...present.keys()].filter((name) => !isWanted(name)) };
}
