import { renderBox } from "helpwright";

export const lines = (box, width, options) => renderBox(box, { width, ...options }).split("\n");
