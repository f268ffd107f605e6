/** Stands for each function and class that the engine's copy of inversify lacks. */
export function leftOut() {
  throw new Error("helpwright: a sealed container ran a part of inversify that the build left out.");
}
