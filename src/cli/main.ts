#!/usr/bin/env node
import { listDisplays } from "../explain/index.ts";
import { diff } from "./commands/diff.ts";
import { explain } from "./commands/explain.ts";
import { lint } from "./commands/lint.ts";
import { render } from "./commands/render.ts";
import { search } from "./commands/search.ts";
import { helpwright } from "./definition/index.ts";
import type { Request } from "./definition/request.ts";
import { composeRenderer } from "./look.ts";
import { print, say } from "./print.ts";
import { closeSources, openLook } from "./sources.ts";

async function displays({ look }: Extract<Request, { action: "displays" }>): Promise<void> {
  const own = look.module === undefined ? {} : await openLook(look.module, {});
  await print(listDisplays({ renderer: composeRenderer(own, look) }));
}

const COMMANDS: {
  [Action in Request["action"]]: (request: Extract<Request, { action: Action }>) => Promise<void>;
} = { render, explain, displays, search, lint, diff };

try {
  const request = await helpwright.run();
  if (request) await COMMANDS[request.action](request as never);
} catch (error) {
  process.exitCode ||= 1;
  await say(error instanceof Error ? error.message : String(error));
} finally {
  await closeSources();
}
