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
import { type AdapterOptions, attachOptions, type ReaderOptions } from "../adapter-options.ts";
import { loadOclifHelp } from "./load-oclif-help.ts";

const CORE = { CommandHelp };

/** The whole tree of an oclif program, from `await Config.load()`. It loads every command and runs none. */
export async function fromOclif(config: Interfaces.Config, options: ReaderOptions = {}): Promise<Help> {
  return loadOclifHelp().readProgram(
    config,
    CORE,
    options,
    await loadHelpClass(config).catch(() => undefined),
  );
}

/**
 * A class for `oclif.helpClass` that draws with your renderer. oclif still decides which page to show.
 *
 * @example
 * export default createHelpClass({ renderer });
 */
export function createHelpClass(given: AdapterOptions = {}): typeof StockHelp {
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
      const request = { id, config: this.config, helpOptions: this.opts, width: this.#width };
      this.log(await loadOclifHelp().renderPage(request, given, CORE));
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
