import { createRenderer } from "helpwright";
import { listDisplays } from "helpwright/explain";
import { ferry } from "./index.js";

/** Every built-in display, from the container. */
export const displayNames = [...new Set(listDisplays().match(/(?<=^|─ )[a-z-]+/gm))];

const ship = ferry.commands[0];
const error = {
  message: "the pause is not a number",
  option: ship.options[4],
  suggestions: ["5"],
  helpFlag: "--help",
};

/** Between them, these use every display. */
export const views = [{}, { path: ["ship"] }, { path: ["machine"], all: true }, { path: ["ship"], error }];

export function renderViews(renderer = createRenderer(), options = {}) {
  return views.map((view) => renderer.render(ferry, { ...view, ...options })).join("\n\n");
}
