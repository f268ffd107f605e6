import type { Labels } from "../index.ts";
import { de } from "./de.ts";
import { es } from "./es.ts";
import { fr } from "./fr.ts";
import { it } from "./it.ts";
import { ja } from "./ja.ts";
import { ko } from "./ko.ts";
import { pl } from "./pl.ts";
import { ptBR } from "./pt-br.ts";
import { ru } from "./ru.ts";
import { tr } from "./tr.ts";
import { zhCN } from "./zh-cn.ts";
import { zhTW } from "./zh-tw.ts";

type Variables = Readonly<Record<string, string | undefined>>;

function localeIn(variables?: Variables): string {
  try {
    const { LC_ALL, LC_MESSAGES, LANG } = variables ?? globalThis.process.env;
    return LC_ALL || LC_MESSAGES || LANG || "";
  } catch {
    // A browser has no environment, and Deno may refuse to show it.
    return "";
  }
}

/**
 * The labels for a locale such as `"pt_BR.UTF-8"` or `"zh-Hant"`, or for the one that `LC_ALL`,
 * `LC_MESSAGES` or `LANG` names. For English, and for a language that has none, they are empty.
 */
export function labelsFor(source?: string | Variables): Partial<Labels> {
  const [language = "", ...more] = (typeof source === "string" ? source : localeIn(source))
    .toLowerCase()
    .split(/[-_.@]/);
  const isTraditional =
    !more.includes("hans") && more.some((part) => ["hant", "tw", "hk", "mo"].includes(part));
  const byLanguage = { de, es, fr, it, ja, ko, pl, pt: ptBR, ru, tr, zh: isTraditional ? zhTW : zhCN };
  return new Map(Object.entries(byLanguage)).get(language) ?? {};
}
