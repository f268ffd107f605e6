import type { Container } from "inversify";
import type { Help } from "../model/help.ts";
import { loadEngine } from "./load-engine.ts";
import type { RenderOptions } from "./types.ts";

let container: Container | undefined;

/** Terminal text in the default look. Unlike `renderHelp`, it adds no renderer to an adapter's start-up. */
export function renderDefault(help: Help, options: Omit<RenderOptions, "format">): string {
  const { renderIn, sealedContainer } = loadEngine();
  container ??= sealedContainer([]);
  return renderIn(container, help, options);
}
