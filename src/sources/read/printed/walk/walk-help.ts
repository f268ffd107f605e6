import { availableParallelism } from "node:os";
import { type Help, HelpError } from "../../../../core/index.ts";
import { describeValue } from "../../../../core/internal.ts";
import { Failure } from "../../failure.ts";
import { readOutput, readTopPage } from "../read-output.ts";
import { baseName, isCommandName } from "../syntax/words.ts";
import { complaintIn } from "./complaint.ts";
import { findProgram, runHelp } from "./run.ts";
import { type Node, toHelp } from "./tree.ts";

export interface WalkProgress {
  /** How many pages have been asked for and answered, and how many are known of so far. */
  readonly done: number;
  readonly total: number;
  /** The words that call the last of them. */
  readonly command: string;
}

export interface WalkOptions {
  /** The program's name, in place of the one on its page. */
  readonly name?: string | undefined;
  /** Seconds for each page. The default is 20. */
  readonly timeout?: number | undefined;
  readonly onProgress?: ((progress: WalkProgress) => void) | undefined;
}

export interface Walked {
  readonly help: Help;
  /** One line for each command whose page is missing, with the cause. */
  readonly warnings: readonly string[];
}

const DEEPEST = 8;
const MOST_PAGES = 1000;

function limitAt(depth: number, pages: number): string | undefined {
  if (depth > DEEPEST) return `commands are followed only ${DEEPEST} deep`;
  return pages > MOST_PAGES ? `at most ${MOST_PAGES} pages are read` : undefined;
}

const namesOf = ({ commands = [] }: Help): string => commands.map(({ name }) => name).join(" ");

/** The same page, though it may have an error above it. A page with no list is known by its words. */
function outline(page: Help): string {
  const flags = [...(page.options ?? []), ...(page.inherited ?? [])].flatMap((option) => option.flags ?? []);
  return JSON.stringify([page.usage, flags, namesOf(page) || [page.summary, page.description]]);
}

/** Some commands print no more than the usage line of a page above. */
function repeats(page: Help, above: Help): boolean {
  const isBare = page.usage && !page.commands && !page.options?.some(({ description }) => description);
  return isBare ? String(page.usage) === String(above.usage) : outline(page) === outline(above);
}

function lineage(node: Node | undefined): Node[] {
  return node ? [node, ...lineage(node.parent)] : [];
}

/** Gives a node its page and the commands on it, unless that only repeats a page above. */
function settle(node: Node, page: Help | undefined, seen: Set<string>): Node[] {
  const above = lineage(node.parent).flatMap((each) => each.page ?? []);
  if (page && !above.some((each) => repeats(page, each))) node.page = page;
  const ownsList = node.page?.commands && !above.some((each) => namesOf(each) === namesOf(node.page ?? {}));
  return ((ownsList ? node.page : node.row)?.commands ?? []).flatMap((row) => {
    // `apps:create`, on the page of `apps`, is one word that takes the place of `apps`.
    const parent = (row.name?.startsWith(`${node.names.at(-1)}:`) && node.parent) || node;
    const child: Node = { names: [...parent.names, row.name ?? ""], row, parent, children: [] };
    if (seen.has(child.names.join(" "))) return [];
    seen.add(child.names.join(" "));
    parent.children.push(child);
    return isCommandName(row.name ?? "") ? child : [];
  });
}

/** Calls `work` for each item, a few at a time, and returns only when none is running. */
async function inTurns<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const waiting = items.toReversed();
  const worker = async (): Promise<void> => {
    for (let item = waiting.pop(); item; item = waiting.pop()) {
      await work(item).catch((error: unknown) => {
        waiting.length = 0;
        throw error;
      });
    }
  };
  const count = Math.min(Math.max(availableParallelism(), 4), 16);
  for (const result of await Promise.allSettled(Array.from({ length: count }, worker)))
    if (result.status === "rejected") throw result.reason;
}

/** Runs `COMMAND --help`, and the same for each command that its pages list. Nothing else is ever run. */
export async function walkHelp(command: string, options: WalkOptions = {}): Promise<Walked> {
  const { timeout = 20, onProgress } = options;
  if (!(timeout > 0))
    throw new HelpError(`timeout: expected a number of seconds above 0, got ${describeValue(timeout)}`);
  const program = findProgram(command);
  const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
  const first = await runHelp(program, [], timeout)
    .then((output) => readTopPage(output, options.name, baseName(command)))
    .catch((error: unknown) => Promise.reject(new Failure(`${command} --help: ${causeOf(error)}`)));

  const root: Node = { names: [], row: { name: first.name }, parent: undefined, children: [] };
  const called = ({ names }: Node): string => [first.name, ...names].join(" ");
  const warnings: string[] = [];
  const seen = new Set<string>();
  let level = settle(root, first, seen);
  let [done, total] = [1, 1];
  const report = (node: Node): void => onProgress?.({ done, total, command: called(node) });
  // Level by level, so that the result and the limits do not depend on which program ends first.
  for (let depth = 1; level.length > 0; depth++) {
    const limit = limitAt(depth, total + level.length);
    if (limit) {
      const more = level.length > 1 ? ` and ${level.length - 1} more` : "";
      warnings.push(`${called(level[0] as Node)}${more}: not run, since ${limit}. Only the rows are kept.`);
      for (const node of level) settle(node, undefined, seen);
      break;
    }
    total += level.length;
    if (depth === 1) report(root);
    const results = new Map<Node, Help | string>();
    await inTurns(level, async (node) => {
      const reading = runHelp(program, node.names, timeout).then((printed) => {
        const page = readOutput(printed, called(node));
        const complaint = complaintIn(printed, page, [node.row.name ?? "", ...(node.row.aliases ?? [])]);
        return complaint ? `it printed an error, ${describeValue(complaint)}` : page;
      });
      results.set(node, await reading.catch(causeOf));
      done++;
      report(node);
    });
    level = level.flatMap((node) => {
      const result = results.get(node);
      if (typeof result === "string")
        warnings.push(`${called(node)} --help: ${result}. Only its row is kept.`);
      return settle(node, typeof result === "object" ? result : undefined, seen);
    });
  }
  return { help: toHelp(root), warnings };
}
