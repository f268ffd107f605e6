import { type Codec, createCodec, type Wire } from "./values.ts";

/** A way to the other process. `receive` blocks until there is a message. */
export interface Channel {
  readonly send: (message: unknown) => void;
  readonly receive: () => unknown;
}

type Message =
  | { readonly kind: "call" | "construct"; readonly parts: readonly Wire[] }
  | { readonly kind: "return" | "throw"; readonly value: Wire };

export interface Link extends Codec {
  /** Answers the other side's calls until it returns from one of ours. */
  readonly serve: () => unknown;
}

/** Synchronous calls in both directions, each of which may be answered with further calls. */
export function createLink(sign: 1 | -1, { send, receive }: Channel): Link {
  const codec = createCodec(sign, (target, self, given, isNew) => {
    send({ kind: isNew ? "construct" : "call", parts: [target, self, ...given].map(codec.encode) });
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
