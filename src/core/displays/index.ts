import { branchDisplays } from "./branches.ts";
import { commandDisplays } from "./commands.ts";
import type { Providers } from "./contract.ts";
import { errorDisplays } from "./error.ts";
import { noteDisplays } from "./notes.ts";
import { optionDisplays } from "./option.ts";
import { optionListDisplays } from "./options.ts";
import { pageDisplays } from "./page.ts";
import { sectionDisplays } from "./sections.ts";
import { usageDisplays } from "./usage.ts";
import { valueDisplays } from "./value.ts";

export const builtInDisplays: Providers = {
  ...pageDisplays,
  ...usageDisplays,
  ...commandDisplays,
  ...optionListDisplays,
  ...optionDisplays,
  ...valueDisplays,
  ...noteDisplays,
  ...branchDisplays,
  ...sectionDisplays,
  ...errorDisplays,
};
