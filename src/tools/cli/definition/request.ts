// What a command line asks for, once it is parsed.

import type { Shell } from "../../../outputs/completions/shells.ts";
import type { SiteName } from "../../../outputs/formats/index.ts";
import type { FormatName } from "../../../outputs/formats/table.ts";
import type { ReadOptions } from "../../../sources/read/read-source.ts";
import type { LookFlags } from "../look.ts";

/** How to read a source, and what to put in place of what is read. */
export interface SourceOptions extends ReadOptions {
  readonly summary?: string | undefined;
  readonly version?: string | undefined;
}

export interface SourceRequest {
  readonly source: string;
  readonly readOptions: SourceOptions;
}

export interface PageRequest extends SourceRequest {
  readonly path: string[];
  readonly all: boolean;
  readonly width: number | undefined;
  readonly look: LookFlags;
}

export interface PreviewRequest extends SourceRequest {
  readonly action: "preview";
  readonly look: LookFlags;
  /** With 0, the system chooses a free port. */
  readonly port: number;
}

export type Request =
  | (PageRequest & {
      readonly action: "render";
      readonly format: FormatName;
      readonly limit: number | undefined;
      readonly long: boolean | undefined;
      readonly color: boolean | undefined;
      readonly pager: boolean;
      readonly date: string | undefined;
      readonly site: SiteName | undefined;
      readonly frontMatter: boolean;
      readonly anchors: boolean;
      readonly out: string | undefined;
      readonly into: string | undefined;
      readonly check: boolean;
    })
  | (PageRequest & {
      readonly action: "explain";
      readonly format: FormatName;
      readonly stub: string | undefined;
    })
  | PreviewRequest
  | (SourceRequest & { readonly action: "completions"; readonly shell: Shell })
  | {
      readonly action: "diff";
      readonly sources: readonly [string, string];
      readonly readOptions: ReadOptions;
      readonly format: "text" | "markdown" | "json";
      readonly width: number | undefined;
    }
  | { readonly action: "displays"; readonly look: LookFlags }
  | (SourceRequest & { readonly action: "search"; readonly words: string[]; readonly limit: number })
  | (SourceRequest & { readonly action: "lint"; readonly look: LookFlags });

export type RenderRequest = Extract<Request, { action: "render" }>;
