// Which container a renderer resolves from. Each is kept and used again, because inversify holds every container
// that has resolved something through a `WeakRef`, and JavaScript frees none of those until the event loop turns.
// With a container for each render, a loop of 1,000 man pages would hold 120 MB.

import { Container, ContainerModule } from "inversify";
import { HelpError } from "../model/error.ts";
import { bindAll } from "./bindings.ts";
import type { Change, Definition } from "./changes.ts";
import { CATALOG_ID } from "./ids.ts";
import { createLayer, isCurrent, type Layer } from "./layer.ts";
import { loadReflectMetadata } from "./load-reflect-metadata.ts";
import type { Renderer, Style } from "./types.ts";

/** A map that makes a value when it is first asked for a key, and keeps it as long as the key lives. */
class Cache<Key extends object, Value> {
  readonly #values = new WeakMap<Key, Value>();

  get(key: Key, create: () => Value): Value {
    if (!this.#values.has(key)) this.#values.set(key, create());
    return this.#values.get(key) as Value;
  }
}

/** Every renderer with no changes has this list, and so they share the containers that are kept by it. */
const NO_CHANGES: readonly Change[] = [];

const privateContainers = new Cache<readonly Change[], Container>();

/** Renderers with a format's style applied: by what the style lies over, and then by the style. */
const formatRenderers = new Cache<Container | readonly Change[], Cache<Style, Renderer>>();

/** A container that no program can reach. Nothing is ever rebound in it, so each display is made only once. */
function createPrivateContainer(changes: readonly Change[]): Container {
  const container = new Container();
  bindAll((id) => container.bind(id), changes, "inSingletonScope");
  return container;
}

/**
 * The inversify containers that one renderer may need, each made at its first use: a private one, the one that
 * `renderer.container` hands out, or a child of the program's own.
 */
class Containers {
  readonly #changes: readonly Change[];
  readonly #host: Container | undefined;
  #module: ContainerModule | undefined;
  /** Without a host: the container that `renderer.container` has handed out. */
  #own: Container | undefined;
  /** With a host: the child container that holds the changes. */
  #layer: Layer | undefined;

  constructor({ changes, host }: Definition) {
    this.#changes = changes.length === 0 ? NO_CHANGES : changes;
    this.#host = host;
  }

  /** `renderer.module`. Its displays are made anew for each render, so that a `rebind` shows in the next. */
  module(): ContainerModule {
    // Every copy of inversify numbers its modules through reflect-metadata, so that no two share an id.
    if (!("getOwnMetadata" in Reflect)) loadReflectMetadata();
    this.#module ??= new ContainerModule(({ bind }) => bindAll(bind, this.#changes, "inRequestScope"));
    return this.#module;
  }

  /** `renderer.container`. The program may rebind in it, so every later render resolves from it. */
  expose(): Container {
    if (this.#host) return this.#overHost(this.#host);
    if (!this.#own) {
      this.#own = new Container();
      this.#own.load(this.module());
    }
    return this.#own;
  }

  forRender(): Container {
    return (
      this.#exposed() ?? privateContainers.get(this.#changes, () => createPrivateContainer(this.#changes))
    );
  }

  /** The renderer that `apply` makes from this definition and a format's style. It is made once for each style. */
  withFormatStyle(style: Style, apply: (base: Definition, style: Style) => Renderer): Renderer {
    const host = this.#exposed();
    // A format's style applies on top even if the renderer has used it too, so the changes forget their styles.
    const base = (): Definition => ({
      changes: host ? [] : this.#changes.map((change) => ({ ...change, styles: [] })),
      host,
    });
    return formatRenderers
      .get(host ?? this.#changes, () => new Cache())
      .get(style, () => apply(base(), style));
  }

  /** The container that a program may have rebound something in, if there is one. */
  #exposed(): Container | undefined {
    return this.#host ? this.#overHost(this.#host) : this.#own;
  }

  #overHost(host: Container): Container {
    if (!host.isBound(CATALOG_ID)) {
      throw new HelpError("The container has no displays yet: call container.load(createRenderer().module).");
    }
    if (this.#changes === NO_CHANGES) return host;
    if (!this.#layer || !isCurrent(this.#layer)) this.#layer = createLayer(host, this.#changes);
    return this.#layer.container;
  }
}

const byDefinition = new Cache<Definition, Containers>();

export function containersOf(definition: Definition): Containers {
  return byDefinition.get(definition, () => new Containers(definition));
}
