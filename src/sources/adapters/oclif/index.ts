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
import { type AdapterOptions, amendedPage, type ReaderOptions, remember } from "../amending.ts";
import { nest } from "../shared.ts";
import { createCatalog, isFlat, readNode, readProgram } from "./tree.ts";

const CORE = { CommandHelp, Help: StockHelp };

/** The whole tree of an oclif program, from `await Config.load()`. It loads every command and runs none. */
export async function fromOclif(config: Interfaces.Config, options: ReaderOptions = {}): Promise<Help> {
  return readProgram(config, CORE, options, await loadHelpClass(config).catch(() => undefined));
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
      const { all = false, sections, sendToStderr, stripAnsi } = this.opts;
      const catalog = createCatalog(this.config, CORE, this.opts);
      const whole = await readNode(id, catalog, id);
      const shows = (section: string): boolean =>
        sections?.some((each) => each.toLowerCase() === section) ?? true;
      const page = {
        ...whole,
        description: shows("description") ? whole.description : undefined,
        examples: shows("examples") ? whole.examples : undefined,
      };
      const above = id ? [this.config.bin, ...(isFlat(catalog) ? [] : id.split(":").slice(0, -1))] : [];
      const { help: tree, path } = nest([...above.map((name) => ({ name })), page]);
      // With colons a topic's commands are not below it in the reader's tree, so only a command's keys are checked.
      const help = amendedPage(tree, isFlat(catalog) && page.commands ? undefined : path, given);
      const terminal = detectTerminal(sendToStderr ? "stderr" : "stdout");
      const options = {
        ...terminal,
        path,
        all,
        long: shows("flag descriptions"),
        width: this.#width ?? terminal.width,
        color: terminal.color && !stripAnsi,
      };
      this.log(renderer ? renderer.render(help, options) : renderDefault(help, options));
    }
  };
  remember(helpClass, given);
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
