// Synchronous function calls between two processes: ours, and the stopped program whose renderer we use.
import { type Codec, createCodec, type Side, type Wire } from "./values.ts";

/**
 * Sends messages to the other process, and receives them from it. `receive` blocks until there is a message.
 */
export interface Channel {
  readonly send: (message: unknown) => void;
  readonly receive: () => unknown;
}

type Message =
  | { readonly kind: "call" | "construct"; readonly parts: readonly Wire[] }
  | { readonly kind: "return" | "throw"; readonly value: Wire };

export interface Link extends Codec {
  /**
   * Runs the calls that the other process asks for, until that process sends the result of our own pending
   * call. Returns or throws that result. With no call pending, `serve` runs for as long as the process does.
   */
  readonly serve: () => unknown;
}

/**
 * One end of a link between two processes. A function that is decoded from the link runs in the other
 * process, and may call back into this one before it returns.
 */
export function createLink(side: Side, { send, receive }: Channel): Link {
  const codec = createCodec(side, (kind, target, self, given) => {
    send({ kind, parts: [target, self, ...given].map(codec.encode) });
    return serve();
  });

  function answer(kind: "call" | "construct", parts: readonly Wire[]): Message {
    const [target, self, ...given] = parts.map(codec.decode) as [() => unknown, ...unknown[]];
    try {
      const value = kind === "call" ? Reflect.apply(target, self, given) : Reflect.construct(target, given);
      return { kind: "return", value: codec.encode(value) };
    } catch (thrown) {
      return { kind: "throw", value: codec.encode(thrown) };
    }
  }

  function serve(): unknown {
    for (;;) {
      const message = receive() as Message;
      if ("parts" in message) send(answer(message.kind, message.parts));
      else if (message.kind === "throw") throw codec.decode(message.value);
      else return codec.decode(message.value);
    }
  }

  return { ...codec, serve };
}
