// What a line of a description looks like: code, a label, the start or the middle of a sentence.

import type { Line } from "../../syntax/line.ts";
import type { Wrapping } from "../2-measure/wrapping.ts";

/** A prompt, a comment, a lone brace, or a statement of a shell or of JavaScript. */
export const startsAsCode = ({ content }: Line): boolean =>
  /^(?:[$%>#] |>>> |\.\.\.(?: |$)|[{}\]]$|\/\/ |(?:export|source|eval|sudo) |(?:import|const|let|var) .*[^\p{L}];$|[\w.]+\(.*\);$)/u.test(
    content,
  );

/** `margin` is where the text around the line begins. */
export function isCode(line: Line, margin: number, { program }: Wrapping): boolean {
  const isIndentedCall = line.indent > margin && line.firstWord === program && !/\w[.,]$/.test(line.content);
  return startsAsCode(line) || line.text.endsWith("\\") || isIndentedCall;
}

/** It has one of the small words that no sentence is long without, and that code seldom has. */
export const isProse = ({ content }: Line): boolean =>
  /(?:^| )(?:the|an?|of|to|and|or|is|are|be|for|with|that|this|in|if|it|by|as|not|on|from|when|will|can)(?: |$)|\p{L}[.,] \p{L}/iu.test(
    content,
  );

/** `ash: runs`, `Exit status: 0` or `cone (int):` */
export const isLabelled = ({ content }: Line): boolean =>
  /^(?:[\w<>'"-]+(?: \(\w+\))?|[A-Z]\w*(?: \w+){1,3}): |^\w+ \(\w+\):$/.test(content);

/** It ends in a comma or a word with which no sentence ends. */
export const endsMidSentence = ({ text }: Line): boolean =>
  /[,;]$|\p{L}-$| (?:the|an?|of|to|and|or|in|for|by|with|is|be|as|from|into|than|via|your|its|no|if|when|each|any|e\.g\.|i\.e\.)$/u.test(
    text.slice(-8),
  );

/** It begins like `STYLE can be ...`, with the name of a value as its subject. */
export const definesPlaceholder = ({ content }: Line): boolean =>
  /^(?:[A-Z][A-Z_]+s?|<[\w-]+>) (?:(?:can|may|must|should)(?: also)? be|is|are) /.test(content);

/** Its first word has a capital because it begins a sentence, and not because it is a name. */
export const startsSentence = ({ content }: Line): boolean =>
  /^(?:The|This|These|It|If|When|See|Not|Note|Use[ds]?|Only|Defaults?|Can|Cannot|May|Must|Will|You|For|By|Also|Requires|Implies|Overrides|Examples?|(?:Applic|Avail)able|Supported|Valid|Possible|Useful|Ignored|Same|Set|Pass|Specify|Copyright|Report|[A-Z][a-z]{3,}ing(?= [a-z])|[A-Z][a-z]{3,}s(?= (?:if|the|an?) ))\b(?![-.])/.test(
    content,
  );
