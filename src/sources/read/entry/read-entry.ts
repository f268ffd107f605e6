import { dirname } from "node:path";
import type { Renderer, Style } from "../../../core/index.ts";
import { attachLook, markComplete, type OwnLook } from "../../../core/internal.ts";
import type { Child } from "./child.ts";
import { createLink, type Link } from "./link/calls.ts";
import type { Wire } from "./link/values.ts";
import { locateEntry, locateLook } from "./locate.ts";
import { readEnding } from "./read-ending.ts";
import type { Found, Request } from "./report.ts";
import { runEntry } from "./run-entry.ts";

/** How to read an entry file. */
export interface EntryOptions {
  /** The program's name, if neither it nor its package's `bin` gives one. It also chooses among several `bin`s. */
  readonly name?: string | undefined;
  /** Seconds to wait for the program to start parsing. The default is 20. */
  readonly timeout?: number | undefined;
  /** Is told of each of the user's files that the program reads, even if it then fails. */
  readonly onFile?: ((path: string) => void) | undefined;
}

/** What was read from a source. A renderer in it works until `close` is called, or this process ends. */
export interface Reading extends Found {
  /** The help is from a run on this machine, and so may hold its paths. */
  readonly wasRun?: boolean;
  readonly packageFolder?: string;
  readonly packageDescription?: string | undefined;
  /** The renderer or style that the file exports, if that was asked for. */
  readonly exported?: Renderer | Style | undefined;
  readonly loadTools?: Shared["loadTools"] | undefined;
  readonly close?: () => Promise<unknown>;
}

/** What a stopped program shares with its reader. */
export interface Shared {
  readonly look: OwnLook | undefined;
  readonly exported: Renderer | Style | undefined;
  /** The command's `tools`, in the renderer's process. */
  readonly loadTools: () => unknown;
}

export const DEFAULT_TIMEOUT = 20;

let unreachable: FinalizationRegistry<Child> | undefined;

/** The caller may change its `Help` value between two renders, so each sends it anew. */
function refreshing({ renderer, long }: OwnLook, { refresh }: Link, loadTools: Shared["loadTools"]): OwnLook {
  const anew =
    <Given extends unknown[]>(call: (...given: Given) => string) =>
    (...given: Given): string => {
      refresh();
      return call(...given);
    };
  return {
    long,
    renderer: Object.create(renderer, { render: { value: anew(renderer.render.bind(renderer)) } }),
    explain: anew((help, options) =>
      (loadTools() as Required<OwnLook>).explain(help, { ...options, renderer }),
    ),
  };
}

/** Throws the cause alone, for the caller to say where. */
export async function readEntry(
  source: string,
  { name, timeout = DEFAULT_TIMEOUT, onFile }: EntryOptions,
  wants: Request["wants"] = ["help"],
): Promise<Reading> {
  const entry = wants.includes("help") ? locateEntry(source, name) : locateLook(source);
  const outcome = await runEntry(entry, { name: entry.name ?? name, wants }, timeout, onFile);
  const origin = {
    wasRun: true,
    packageFolder: entry.root ?? dirname(entry.file),
    packageDescription: entry.description,
  };
  if (outcome.kind === "ended") return { ...readEnding(outcome, entry, name, timeout), ...origin };
  const { found, child, pid, shared } = outcome;
  if (!found.isPlainValue) markComplete(found.help);
  if (!shared) return child.end().then(() => ({ ...found, ...origin }));
  // A renderer is code, which cannot be sent. It runs where it is, and the program stays stopped.
  const link = createLink(1, child.keep(pid, source));
  const { look, exported, loadTools } = link.decode(shared as Wire) as Shared;
  unreachable ??= new FinalizationRegistry((each) => each.end());
  unreachable.register(link.serve, child);
  return {
    ...found,
    ...origin,
    help: attachLook(found.help, look && refreshing(look, link, loadTools)),
    exported,
    loadTools,
    close: child.end,
  };
}
