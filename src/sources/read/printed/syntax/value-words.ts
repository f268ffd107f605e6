// Whether a word in small letters is a value itself, such as `slow`, or stands for one, such as `file`.

/** The metavar of a value of which the page gives only the choices, or the default. */
export const UNNAMED = "value";

const STANDS_FOR_A_VALUE =
  /^(?:\w*(?:file|path|dir|name)s?|date|datetime|dur|duration|timestamp|secs?|seconds|ms|addr|address|ip|cmd|expr|expression|key|sha|ref|range|pid|uid|gid|fd|directory|folder|url|uri|glob|pattern|regexp?|str|string|n|num|number|int|integer|float|bool|boolean|array|object|id|value|port|host|command|script|version)$/i;
/** Alone, these stand for a value. In a list such as `<size|time|none>`, they are choices. */
const STANDS_FOR_A_VALUE_ALONE =
  /^(?:when|mode|level|type|format|style|method|size|count|list|text|time|val|arg|args|prefix|suffix)$/;

/** As both words of `<file|url>` do. */
export const standsForAValue = (word: string): boolean => STANDS_FOR_A_VALUE.test(word);

/** Whether a word that stands alone, such as the end of `--speed=slow`, could be the value itself. */
export const mayBeLiteral = (word: string): boolean =>
  /^[a-z][a-z\d-]+$/.test(word) && !standsForAValue(word) && !STANDS_FOR_A_VALUE_ALONE.test(word);
