// yargs keeps some settings where nothing can read them. They are known only if the calls that make them are watched,
// which is possible for a builder, and for a whole program whose entry file is being read.

import type { Instance, Middleware } from "./internal-types.ts";
import { RECOMMENDS_COMMANDS } from "./internals.ts";

/** `Symbol.for`, because the probe has its own copy of this file. */
const AUTHORS_FUNCTION = Symbol.for("helpwright.authorsFunction");

/** The function that the author gave to `check()` or `coerce()`, if the call that added this middleware was watched. */
export const authorsFunctionIn = (middleware: Middleware): unknown =>
  Reflect.get(middleware, AUTHORS_FUNCTION);

function afterCall(
  owner: object,
  method: string,
  record: (instance: Instance, given: unknown[]) => void,
): void {
  const original = Reflect.get(owner, method);
  Reflect.set(owner, method, function (this: Instance, ...given: unknown[]): unknown {
    const result = original.apply(this, given);
    record(this, given);
    return result;
  });
}

function markLatestMiddleware(instance: Instance, given: unknown[]): void {
  const latest = instance.getInternalMethods().getCommandInstance().globalMiddleware.globalMiddleware.at(-1);
  const authors = given.find((each) => typeof each === "function");
  if (latest && authors) Reflect.set(latest, AUTHORS_FUNCTION, authors);
}

/** Watches the calls on one instance, or on all instances if `owner` is their prototype. */
export function recordCalls(owner: object, recommendsCommands: boolean | undefined): void {
  Reflect.set(owner, RECOMMENDS_COMMANDS, recommendsCommands);
  afterCall(owner, "check", markLatestMiddleware);
  afterCall(owner, "coerce", markLatestMiddleware);
  afterCall(owner, "recommendCommands", (instance, [isOn = true]) =>
    Reflect.set(instance, RECOMMENDS_COMMANDS, isOn),
  );
}
