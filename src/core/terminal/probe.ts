import type { Help } from "../model/help.ts";

/** While helpwright reads an entry file, the program ends here and its help is taken. Otherwise nothing happens. */
export function offerToProbe(read: () => Help): void {
  Reflect.get(globalThis, Symbol.for("helpwright.probe"))?.take(read);
}
