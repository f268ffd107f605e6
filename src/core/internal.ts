// The second door to the core: what our own formats and edges need beyond the public API. Each entry
// point is built with its own copy of what it takes from here, so nothing here may hold state that they must share.

export type { TableBox, Target, VerticalBox } from "./box/box.ts";
export { forMedium } from "./box/resolve.ts";
export { anchorOf } from "./displays/anchor.ts";
export { conditionPhrase } from "./displays/condition.ts";
export { englishLabels, say } from "./displays/labels.ts";
export { DISPLAY_NAMES } from "./displays/names.ts";
export { bigintAsText, showValue } from "./displays/show-value.ts";
export { startsWithName } from "./displays/version.ts";
export { applyAmendments } from "./model/amend.ts";
export { isComplete, markComplete } from "./model/complete.ts";
export { combine } from "./model/compose.ts";
export { deferContents } from "./model/deferred.ts";
export { describe } from "./model/error.ts";
export {
  choiceValue,
  findCommand,
  groupTitle,
  isPositional,
  MAX_DEPTH,
  namesOf,
  optionsWithin,
  ownOptions,
  preferredFlag,
  spellings,
  toList,
} from "./model/help.ts";
export { withoutPlainInherited, withoutShadowed } from "./model/inherited.ts";
export { isData } from "./model/is-data.ts";
export { substitute } from "./model/markup.ts";
export { descendants } from "./model/page.ts";
export { didYouMean, similarNames } from "./model/suggest.ts";
export { tidy } from "./model/tidy.ts";
export { amend, refuseAmendment } from "./renderer/amend.ts";
export { capture } from "./renderer/capture.ts";
export { checkRenderer } from "./renderer/check-renderer.ts";
export {
  CATALOG_ID,
  type Catalog,
  ID_PREFIX,
  LOOKUP_ID,
  STAGE_ID,
  type Stage,
  serviceId,
} from "./renderer/ids.ts";
export {
  columnStarts,
  findDescriptionColumn,
  findPreformatted,
  isInline,
  toRun,
  unspacedWordStarts,
  widthOf,
  withoutControls,
} from "./renderer/lazy-text.ts";
export { attachLook, inOwnLook, lookOf, type OwnLook } from "./renderer/own-look.ts";
export { renderDefault } from "./renderer/render-default.ts";
export { createRenderer } from "./renderer/renderer.ts";
export type { RendererOption } from "./renderer/types.ts";
export { detectTerminal } from "./terminal/detect.ts";
export { offerToProbe } from "./terminal/probe.ts";
export type { Environment } from "./terminal/process.ts";
export {
  commandLine,
  environment,
  isWindows,
  setExitCode,
  standardStream,
  workingDirectory,
} from "./terminal/process.ts";
export { write } from "./terminal/write.ts";
export { safeHref, splitAtAddresses } from "./text/address.ts";
export { indentOf, markerWidth } from "./text/bullet.ts";
export { DEFAULT_WIDTH } from "./text/frame.ts";
export type { Look, Span } from "./text/run.ts";
