import { join } from "node:path";
import { type Help, renderBox } from "../../../core/index.ts";
import { bigintAsText, markComplete } from "../../../core/internal.ts";
import { drawChanges } from "../../diff/report.ts";
import { type Change, diffHelp } from "../index.ts";
import { claimFolder, MARK } from "./folders.ts";
import { planFiles, type Verdict } from "./plan.ts";
import type { Call } from "./runner.ts";
import { carryOut, readStored } from "./store.ts";

const FILE = `interface${MARK}.json`;

interface Comparison {
  readonly verdict: Verdict;
  /** The rest of a sentence about the file. */
  readonly account: string;
}

function compare(stored: string, text: string, program: string): Comparison {
  try {
    const [before, after]: [Help, Help] = [JSON.parse(stored), JSON.parse(text)];
    const changes = diffHelp(markComplete(before), after);
    const list = (wanted: Change["level"]): string | undefined => {
      const found = changes.filter(({ level }) => level === wanted);
      return found.length > 0 ? renderBox(drawChanges(found, program)) : undefined;
    };
    const [breaks, gains] = [list("breaking"), list("compatible")];
    if (breaks) return { verdict: "differs", account: `is broken by this version\n\n${breaks}` };
    if (!gains && after.parsing && !before.parsing)
      return { verdict: "grown", account: "is from a release that stored no types or parsing rules" };
    return gains
      ? { verdict: "grown", account: `is behind this version\n\n${gains}` }
      : { verdict: "same", account: "" };
  } catch (cause) {
    return { verdict: "differs", account: `cannot be compared: ${(cause as Error).message}` };
  }
}

/** Returns what is wrong, if anything. */
export function keepInterface(call: Call, help: Help, dir: string | undefined): string | undefined {
  const text = `${JSON.stringify(help, bigintAsText, 2)}\n`;
  const folder = claimFolder(call, dir, ".json", text);
  const present = readStored(folder, ".json");
  const judge = (stored: string): Comparison => compare(stored, text, help.name ?? "");
  const plan = planFiles(present, new Map([[FILE, text]]), call.update, (stored) => judge(stored).verdict);
  const problems = carryOut(call, folder, plan);
  for (const { stored, action } of plan.steps) {
    if (stored === undefined || stored === text) continue;
    const { verdict, account } = judge(stored);
    if (action === "differs") problems.push(`${FILE} ${account}`);
    else if (verdict === "differs") console.warn(`Accepted by -u: ${join(folder, FILE)} ${account}`);
    else if (verdict === "grown" && action === "keep")
      console.warn(
        `${join(folder, FILE)} ${account}\n\nThese are not protected until you run vitest locally, and commit the file.`,
      );
  }
  return problems.length > 0
    ? `In ${folder}, ${problems.join("; ")}\n\nRun vitest -u to accept this version.`
    : undefined;
}
