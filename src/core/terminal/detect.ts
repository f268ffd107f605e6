import { type Environment, environment } from "./process.ts";

/** Lines longer than this are hard to read, however wide the window. */
const WIDEST = 120;
const UNKNOWN_WIDTH = 80;

/** What is read from a stream to learn about its terminal. */
export interface Screen {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  readonly rows?: number | undefined;
}

export interface Terminal {
  readonly width: number;
  /** The real width of the window, which may be more than `width`. It is `undefined` if the stream is no terminal. */
  readonly columns: number | undefined;
  readonly color: boolean;
  readonly hyperlinks: boolean;
  readonly ascii: boolean;
}

function hasColor({ isTTY }: Screen, env: Environment): boolean {
  if (env.FORCE_COLOR !== undefined) return !/^(?:0|false|off|no|never|none)$/i.test(env.FORCE_COLOR);
  return (
    Boolean(isTTY) && !env.NO_COLOR && !env.NODE_DISABLE_COLORS && env.CLICOLOR !== "0" && env.TERM !== "dumb"
  );
}

function hasHyperlinks({ isTTY }: Screen, env: Environment): boolean {
  if (env.FORCE_HYPERLINK) return env.FORCE_HYPERLINK !== "0";
  const isKnown = /iterm|wezterm|vscode|ghostty|kitty|alacritty|foot/i.test(
    `${env.TERM_PROGRAM} ${env.TERM}`,
  );
  return (
    Boolean(isTTY) &&
    (isKnown || Boolean(env.WT_SESSION || env.KONSOLE_VERSION) || Number(env.VTE_VERSION) > 5000)
  );
}

function lacksUnicode(env: Environment): boolean {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG;
  return env.TERM === "dumb" || env.TERM === "linux" || Boolean(locale && !/utf-?8/i.test(locale));
}

/** The width, colour, hyperlinks and character set to render with for a stream. */
export function detectTerminal(
  output: Screen | "stdout" | "stderr",
  env: Environment = environment(),
): Terminal {
  const stream = typeof output === "string" ? process[output] : output;
  const known = [Number(env.COLUMNS), stream.columns].find(
    (count) => Number.isInteger(count) && Number(count) > 0,
  );
  return {
    width: Math.min(known ?? UNKNOWN_WIDTH, WIDEST),
    columns: stream.isTTY ? stream.columns : undefined,
    color: hasColor(stream, env),
    hyperlinks: hasHyperlinks(stream, env),
    ascii: lacksUnicode(env),
  };
}
