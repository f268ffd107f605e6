// Records which of the user's files the program reads, so that the reader can watch them for changes.
import fs from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { report } from "./channel.ts";

/** Installed packages, the files with which Yarn's Plug'n'Play finds them, and the system's own. */
const NOT_THE_USERS = /[\\/]node_modules[\\/]|[\\/]\.pnp\.[\w.]+$|^\/(?:proc|sys|dev)\//;

const paths = new Set<string>();
let fromHooks: MessagePort | undefined;

function note(file: unknown): void {
  if (typeof file !== "string" && !(file instanceof URL)) return;
  const path = String(file).startsWith("file:") ? fileURLToPath(file) : resolve(String(file));
  if (!NOT_THE_USERS.test(path)) paths.add(path);
}

/** Sends the reader the paths of the files that have been read so far, if `noteFiles` has been called. */
export function reportFiles(): void {
  while (fromHooks) {
    const received = receiveMessageOnPort(fromHooks);
    if (!received) break;
    note(received.message);
  }
  if (paths.size > 0) report({ kind: "files", paths: [...paths] });
}

/**
 * Starts recording every file that is read with `readFileSync`, which includes those loaded by `require` and
 * by jiti. ES modules are loaded on the module hooks' thread, which must post their URLs to the returned
 * port.
 */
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
