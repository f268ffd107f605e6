import type { Container } from "inversify";
import type { Help } from "../model/help.ts";
import { selectPage } from "../model/select.ts";
import { renderBox } from "../text/render-box.ts";
import { serviceId } from "./ids.ts";
import type { RenderOptions } from "./types.ts";

/** One render with the displays of a container, in which the format's style is already bound. */
export function renderIn(container: Container, help: Help, options: RenderOptions): string {
  const { format, error } = options;
  const long = options.long ?? container.get(serviceId("long"));
  const page = selectPage(help, { path: options.path, all: options.all, long });
  const draw = container.get(serviceId("page"));
  const box = error ? container.get(serviceId("error"))({ ...error, page }) : draw(page);
  if (format)
    return format.write({
      page,
      box,
      draw,
      labels: container.get(serviceId("labels")),
      theme: container.get(serviceId("theme")),
      width: options.width,
    });
  return renderBox(box, options.color ? { ...options, theme: container.get(serviceId("theme")) } : options);
}
