import { randomUUID } from "node:crypto";
import { mkdtempSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { MARK_VARIABLE } from "../family.ts";
import { builtFile } from "./built-file.ts";
import { type Child, startChild } from "./child.ts";
import type { Entry } from "./locate.ts";
import { nodeArgs } from "./node-args.ts";
import type { Ending } from "./relay.ts";
import { type Found, type Report, type Request, withProbe } from "./report.ts";

const LONGEST_TIMER = 2 ** 31 - 1;
/** After standard input, output and error. */
const CHANNEL = 3;

/** The program was stopped, or it ran to its end. */
export type Outcome =
  | (Extract<Report, { kind: "found" }> & { readonly child: Child })
  | (Ending & {
      readonly kind: "ended";
      readonly isLate: boolean;
      readonly reason: string | undefined;
      /** What it printed is then no help. */
      readonly hasThrown: boolean;
      readonly candidate: Found | undefined;
    });

/** A link with the name that the file is to see, as a package manager would make. On Windows they make none. */
function linkTo({ file, name, isShared }: Entry): { path: string; folder?: string } {
  if (!isShared || !name || process.platform === "win32") return { path: file };
  const folder = mkdtempSync(join(tmpdir(), "helpwright-"));
  const path = join(folder, basename(name));
  symlinkSync(file, path);
  return { path, folder };
}

/** Runs an entry file once, with the probe in it and its input closed. */
export function runEntry(
  entry: Entry,
  asked: Pick<Request, "name" | "wants">,
  seconds: number,
  onFile: ((path: string) => void) | undefined,
): Promise<Outcome> {
  const { path, folder } = linkTo(entry);
  const family = { mark: randomUUID(), folder };
  const probe = builtFile("cjs/probe.js");
  const env = withProbe(
    { ...process.env, ...entry.env, [MARK_VARIABLE]: family.mark },
    {
      ...asked,
      wants: onFile ? [...asked.wants, "files"] : asked.wants,
      entry: entry.file,
      channel: CHANNEL,
      reader: process.pid,
      family,
      probe,
    },
  );
  let reason: string | undefined;
  let candidate: Found | undefined;
  let [isLate, hasThrown] = [false, false];
  let timer: NodeJS.Timeout;
  return new Promise<Outcome>((resolve, reject) => {
    const child = startChild({ args: nodeArgs(entry, path), env, family }, (report) => {
      if (report.kind === "reason") ({ reason, hasThrown } = report);
      else if (report.kind === "files") for (const file of report.paths) onFile?.(file);
      else if (report.kind === "candidate") candidate = report.found;
      else resolve({ ...report, child });
    });
    child.ended.then(
      (ending) => resolve({ kind: "ended", ...ending, isLate, hasThrown, reason, candidate }),
      reject,
    );
    const giveUp = (): void => {
      isLate = true;
      child.end();
    };
    timer = setTimeout(giveUp, Math.min(seconds * 1000, LONGEST_TIMER));
  }).finally(() => clearTimeout(timer));
}
