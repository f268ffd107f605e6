export { adjust, editRows } from "./box/adjust.ts";
export { border, chapter, indent, rule, section, table } from "./box/block.ts";
export { type Box, isEmpty, type Role, type Row, type TableParameters } from "./box/box.ts";
export { only } from "./box/only.ts";
export { brackets, commaed, horizontal, inline, parens, piped, separate, vertical } from "./box/stack.ts";
export { clip, flow, link, paragraph, styled, title, together, verbatim } from "./box/text.ts";
export { upperCase } from "./box/transform.ts";
export type {
  CommandSlot,
  Display,
  Displays,
  Note,
  PageError,
  Placeholder,
  Titled,
  UsageError,
  UsagePiece,
} from "./displays/contract.ts";
export { groupMembers } from "./displays/groups.ts";
export type { Labels, Phrase } from "./displays/labels.ts";
export { arrange } from "./displays/order.ts";
export { prose } from "./displays/prose.ts";
export type { Amendments } from "./model/amend.ts";
export {
  alternative,
  argumentHelp,
  clearFooter,
  clearHeader,
  clearOptions,
  combine,
  emptyHelp,
  flagHelp,
  footerHelp,
  headerHelp,
  parameterHelp,
  sortOptions,
} from "./model/compose.ts";
export { HelpError } from "./model/error.ts";
export type {
  Block,
  Branch,
  Choice,
  Condition,
  Example,
  Group,
  Help,
  Meta,
  Option,
  Section,
  Text,
} from "./model/help.ts";
export { firstSentence, plainText } from "./model/markup.ts";
export type { Page, PageOption } from "./model/page.ts";
export { amend } from "./renderer/amend.ts";
export { notesOf, renderBox, replaceText } from "./renderer/from-engine.ts";
export { serviceId } from "./renderer/ids.ts";
export { createRenderer, renderHelp } from "./renderer/renderer.ts";
export type {
  DisplayContext,
  Drawing,
  Format,
  Override,
  Renderer,
  RenderOptions,
  Settings,
  Style,
} from "./renderer/types.ts";
export { type PrintOptions, printHelp } from "./terminal/print.ts";
export type { Theme } from "./text/context.ts";
