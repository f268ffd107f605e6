import type { Condition } from "../model/help.ts";
import type { Labels, Phrase } from "./labels.ts";
import { showValue } from "./show-value.ts";

function labelFor({ values = [] }: Condition): keyof Labels {
  if (values.length > 1) return "whenOneOf";
  if (values[0] === false) return "whenNotGiven";
  return values[0] === true || values[0] === undefined ? "whenGiven" : "whenIs";
}

/** A condition in words, such as "When --retry is given". */
export function conditionPhrase(when: Condition): Phrase {
  return { label: labelFor(when), values: { subject: when.subject, values: showValue(when.values ?? []) } };
}
