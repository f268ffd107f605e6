// The user's files that the program reads, for a reader that watches them.
import fs from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { report } from "./channel.ts";

const paths = new Set<string>();
let fromHooks: MessagePort | undefined;

function note(file: unknown): void {
  if (typeof file !== "string" && !(file instanceof URL)) return;
  const path = String(file).startsWith("file:") ? fileURLToPath(file) : resolve(String(file));
  if (!/[\\/]node_modules[\\/]|^\/(?:proc|sys|dev)\//.test(path)) paths.add(path);
}

export function reportFiles(): void {
  for (
    let next = fromHooks && receiveMessageOnPort(fromHooks);
    next;
    next = receiveMessageOnPort(fromHooks as MessagePort)
  )
    note(next.message);
  if (paths.size > 0) report({ kind: "files", paths: [...paths] });
}

/** CommonJS's loader, and jiti, go through `readFileSync` as the program does. The module hooks report to the port that this returns. */
export function noteFiles(): MessagePort {
  const { readFileSync } = fs;
  fs.readFileSync = ((file, ...rest) => {
    note(file);
    return readFileSync(file, ...rest);
  }) as typeof readFileSync;
  process.on("exit", reportFiles);
  const { port1, port2 } = new MessageChannel();
  fromHooks = port1;
  return port2;
}
