import type { Labels } from "../../core/index.ts";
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

function ownVariables(): Variables {
  try {
    const { LANGUAGE, LC_ALL, LC_MESSAGES, LANG } = globalThis.process.env;
    return { LANGUAGE, LC_ALL, LC_MESSAGES, LANG };
  } catch {
    // A browser has no environment, and Deno may refuse to show it.
    return {};
  }
}

/** The locales that are wanted, best first. As in gettext, the C locale turns `LANGUAGE` off. */
function localesIn(given: Variables | undefined): string[] {
  const { LANGUAGE = "", LC_ALL, LC_MESSAGES, LANG } = given ?? ownVariables();
  const locale = LC_ALL || LC_MESSAGES || LANG;
  const preferred = /^(?:C|POSIX)(?:\.|$)/.test(locale ?? "") ? [] : LANGUAGE.split(":").filter(Boolean);
  if (preferred.length > 0) return preferred;
  if (locale) return [locale];
  // The system's locale counts only for this process's own environment. One that was passed in may be another
  // machine's.
  const isOwn = given === undefined || given === globalThis.process?.env;
  return isOwn ? [new Intl.DateTimeFormat().resolvedOptions().locale] : [];
}

function labelsOf(locale: string): Partial<Labels> | undefined {
  const [language = "", ...more] = locale.toLowerCase().split(/[-_.@]/);
  if (["en", "c", "posix"].includes(language)) return {};
  const isTraditional =
    !more.includes("hans") && more.some((part) => ["hant", "tw", "hk", "mo"].includes(part));
  const byLanguage = { de, es, fr, it, ja, ko, pl, pt: ptBR, ru, tr, zh: isTraditional ? zhTW : zhCN };
  return new Map(Object.entries(byLanguage)).get(language);
}

/**
 * The labels for a locale such as `"pt_BR.UTF-8"` or `"zh-Hant"`, or else for the user's language: the one
 * that `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` or `LANG` names, or the system's. For English, and for a
 * language that has none, they are empty.
 *
 * @example
 * const renderer = createRenderer().set("labels", labelsFor());
 */
export function labelsFor(source?: string | Variables): Partial<Labels> {
  return (typeof source === "string" ? [source] : localesIn(source)).map(labelsOf).find(Boolean) ?? {};
}
