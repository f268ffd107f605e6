// The adapter for oclif: the reader `fromOclif`, and the hooks `createHelpClass` and `handle`.

import {
  type Command,
  CommandHelp,
  Errors,
  type Interfaces,
  loadHelpClass,
  Help as StockHelp,
} from "@oclif/core";
import type { Help } from "../../../core/index.ts";
import { detectTerminal, renderDefault } from "../../../core/internal.ts";
import { type AdapterOptions, amendedPage, attachOptions, type ReaderOptions } from "../adapter-options.ts";
import { nestCommands } from "../shared.ts";
import { indexCommands, readProgram, readTree, usesColons } from "./tree.ts";

const CORE = { CommandHelp, Help: StockHelp };

/** The whole tree of an oclif program, from `await Config.load()`. It loads every command and runs none. */
export async function fromOclif(config: Interfaces.Config, options: ReaderOptions = {}): Promise<Help> {
  return readProgram(config, CORE, options, await loadHelpClass(config).catch(() => undefined));
}

/**
 * Whether oclif wants a section, such as `examples`, on the page. After a usage error it asks for only a few.
 */
const showsSection = ({ sections }: Interfaces.HelpOptions, section: string): boolean =>
  sections?.some((each) => each.toLowerCase() === section) ?? true;

/** The amended tree and the path for the page of a command or topic. The empty id is the program. */
async function readPage(
  id: string,
  config: Interfaces.Config,
  helpOptions: Interfaces.HelpOptions,
  options: ReaderOptions,
): Promise<{ help: Help; path: string[] }> {
  const index = indexCommands(config, CORE, helpOptions);
  const whole = await readTree(id, index, id);
  const page = {
    ...whole,
    description: showsSection(helpOptions, "description") ? whole.description : undefined,
    examples: showsSection(helpOptions, "examples") ? whole.examples : undefined,
  };
  const topics = usesColons(index) ? [] : id.split(":").slice(0, -1);
  const above = id ? [config.bin, ...topics] : [];
  const { help, path } = nestCommands([...above.map((name) => ({ name })), page]);
  // Keys of `amend` follow the tree of `fromOclif`, in which `db:migrate` is directly under the program. On a
  // page with commands this tree has another shape, so a key that is right could look wrong.
  const checkedPath = usesColons(index) && page.commands ? undefined : path;
  return { help: amendedPage(help, checkedPath, options), path };
}

/**
 * A class for `oclif.helpClass` that draws with your renderer. oclif still decides which page to show.
 *
 * @example
 * export default createHelpClass({ renderer });
 */
export function createHelpClass(given: AdapterOptions = {}): typeof StockHelp {
  const { renderer } = given;
  const helpClass = class extends StockHelp {
    /** The `maxWidth` that was asked for, if any. In `this.opts`, oclif fills in a default of its own. */
    readonly #width: number | undefined;

    constructor(config: Interfaces.Config, options: Partial<Interfaces.HelpOptions> = {}) {
      super(config, options);
      this.#width = options.maxWidth;
    }

    override showCommandHelp({ id }: Command.Loadable): Promise<void> {
      return this.#show(this.config.isSingleCommandCLI ? "" : id);
    }

    protected override showRootHelp(): Promise<void> {
      return this.#show("");
    }

    protected override showTopicHelp({ name }: Interfaces.Topic): Promise<void> {
      return this.#show(name);
    }

    async #show(id: string): Promise<void> {
      const { all = false, sendToStderr, stripAnsi } = this.opts;
      const { help, path } = await readPage(id, this.config, this.opts, given);
      const terminal = detectTerminal(sendToStderr ? "stderr" : "stdout");
      const options = {
        ...terminal,
        path,
        all,
        long: showsSection(this.opts, "flag descriptions"),
        width: this.#width ?? terminal.width,
        color: terminal.color && !stripAnsi,
      };
      this.log(renderer ? renderer.render(help, options) : renderDefault(help, options));
    }
  };
  attachOptions(helpClass, given);
  return helpClass;
}

/**
 * oclif's `handle`, for `run().catch(handle)`. The original always follows a usage error with the
 * stock help; this one uses the program's `helpClass`.
 */
export async function handle(error: Error): Promise<void> {
  const { showHelp } = StockHelp.prototype;
  StockHelp.prototype.showHelp = async function (this: StockHelp, argv: string[]): Promise<void> {
    StockHelp.prototype.showHelp = showHelp;
    const { config, opts } = this as unknown as { config: Interfaces.Config; opts: Interfaces.HelpOptions };
    await new (await loadHelpClass(config))(config, opts).showHelp(argv);
  };
  await Errors.handle(error).finally(() => {
    StockHelp.prototype.showHelp = showHelp;
  });
}

/** The help class in the default look. oclif loads it only from a file of yours, so re-export it from one. */
const HelpwrightHelp: typeof StockHelp = createHelpClass();
export default HelpwrightHelp;
