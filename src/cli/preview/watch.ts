import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";

/** An editor's save is several events. */
const SETTLE_MS = 60;

export const isCode = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);

/**
 * Returns a function that starts to watch a file. It is the folder that is watched, since editors save
 * by putting a new file in the old one's place. `counts` is asked about each change there.
 */
export function watchFiles(
  counts: (path: string, isWatched: boolean) => boolean,
  onChange: () => void,
): (path: string) => void {
  const [files, folders] = [new Set<string>(), new Map<string, FSWatcher>()];
  let timer: NodeJS.Timeout | undefined;
  function changed(path: string): void {
    if (!counts(path, files.has(path))) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  }
  return (path) => {
    const folder = dirname(path);
    files.add(path);
    // A build may have removed the folder and made it anew, which ends a watch in silence.
    const earlier = folders.get(folder);
    try {
      folders.set(
        folder,
        watch(folder, { persistent: false }, (_, name) => changed(join(folder, name ?? ""))).on(
          "error",
          () => {},
        ),
      );
      earlier?.close();
    } catch {
      // The program looked for a file in a folder that does not exist.
    }
  };
}
