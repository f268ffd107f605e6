import { pairedRatio } from "./measure.js";

export const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
export const ratio = (samples, baseline) => `${pairedRatio(samples, baseline).toFixed(2)}x`;

export function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}
