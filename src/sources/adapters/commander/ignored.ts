import type { Command, Help as Helper } from "commander";
import { ignoredIn, ignoredSetting, type Replacement } from "../ignored-settings.ts";
import { isCustom, REPLACED_HELP_INFORMATION, stockMethod } from "./internals.ts";

const THEME = { setting: "theme" };
const TABLE = { setting: "table" };

/** The members of commander's `Help` that only its own `formatHelp` uses. The probe warns of that one itself. */
const IGNORED_METHODS: Readonly<Record<string, Replacement>> = {
  subcommandTerm: "command-summary",
  optionTerm: "option-flag",
  argumentTerm: "metavar",
  groupItems: "options",
  formatItemList: "section",
  formatItem: "option",
  boxWrap: "prose",
  wrap: "prose",
  preformatted: "prose",
  displayWidth: TABLE,
  padWidth: TABLE,
  longestSubcommandTermLength: TABLE,
  longestOptionTermLength: TABLE,
  longestGlobalOptionTermLength: TABLE,
  longestArgumentTermLength: TABLE,
  styleTitle: "heading",
  styleUsage: "command-usage",
  styleCommandDescription: "description",
  styleOptionDescription: "option-help",
  styleArgumentDescription: "option-help",
  styleSubcommandDescription: "command-help",
  styleDescriptionText: "prose",
  styleOptionTerm: "option-flag",
  styleArgumentTerm: "metavar",
  styleSubcommandTerm: "command-summary",
  styleCommandText: THEME,
  styleOptionText: THEME,
  styleArgumentText: THEME,
  styleSubcommandText: THEME,
};

/** What commander's `Help` has for `minWidthToWrap` when the author says nothing. */
const STOCK_MIN_WIDTH_TO_WRAP = 40;

/** Whether the author has replaced a method of the command itself. It then works in `--help`, and nowhere else. */
function isReplaced(command: Command, method: "helpInformation" | "outputHelp"): boolean {
  const used =
    (method === "helpInformation" && Reflect.get(command, REPLACED_HELP_INFORMATION)) || command[method];
  return used !== stockMethod(command, method);
}

/** A warning for each help setting of a command that helpwright does not follow. */
export function ignoredSettings(command: Command): string[] {
  const helper = command.createHelp();
  const { minWidthToWrap = STOCK_MIN_WIDTH_TO_WRAP } = helper;
  return [
    ...ignoredIn(IGNORED_METHODS, (name) => isCustom(helper, name as keyof Helper)),
    ...(minWidthToWrap === STOCK_MIN_WIDTH_TO_WRAP ? [] : [ignoredSetting("minWidthToWrap", TABLE)]),
    ...ignoredIn({ helpInformation: "page", outputHelp: "page" }, (name) =>
      isReplaced(command, name as never),
    ),
  ];
}
