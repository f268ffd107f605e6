import type { Container } from "inversify";
import type { Box } from "../box/box.ts";
import type { Help } from "../model/help.ts";
import type { Page } from "../model/page.ts";
import { selectPage } from "../model/select.ts";
import { renderBox } from "../text/render-box.ts";
import { STAGE_ID, type Stage, serviceId } from "./ids.ts";
import { onPage } from "./stage.ts";
import type { RenderOptions } from "./types.ts";

/** One render with the displays of a container, in which the format's style is already bound. */
export function renderIn(container: Container, help: Help, options: RenderOptions): string {
  const { format, error } = options;
  const long = options.long ?? container.get(serviceId("long"));
  const page = selectPage(help, { path: options.path, all: options.all, long });
  const stage = container.isBound(STAGE_ID) ? container.get<Stage>(STAGE_ID) : undefined;
  const staged = (display: (page: Page) => Box): typeof display =>
    stage ? (shown) => onPage(stage, shown, () => display(shown)) : display;
  const draw = staged(container.get(serviceId("page")));
  const box = error ? staged(() => container.get(serviceId("error"))({ ...error, page }))(page) : draw(page);
  if (format)
    return format.write({
      page,
      box,
      error,
      draw,
      labels: container.get(serviceId("labels")),
      theme: container.get(serviceId("theme")),
      width: options.width,
    });
  return renderBox(box, options.color ? { ...options, theme: container.get(serviceId("theme")) } : options);
}
