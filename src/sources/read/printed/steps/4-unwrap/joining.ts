// What stood where wrapping broke a line: a space, or nothing.

import { endsInCutList } from "../../dialects/yargs.ts";
import type { Line } from "../../syntax/line.ts";
import { type Decision, decide } from "../../syntax/rule.ts";
import type { Wrapping } from "../2-measure/wrapping.ts";

export interface WrappedLine {
  /** The first of the lines that have been joined up to `line`. */
  readonly first: Line;
  readonly line: Line;
  readonly next: Line;
  readonly page: Wrapping;
}

/** Where no rule fits, it was a space. */
export const JOINERS: readonly Decision<WrappedLine, " " | "">[] = [
  {
    name: "yargs chopped a word",
    applies: ({ first, line, next, page }) => {
      const keptItsSpace = next.indent === first.indent + 1;
      const isRemark = /^\[[a-z]+[\]:]/.test(next.content);
      return page.isChopped && line.text.length === page.edge && !keptItsSpace && !isRemark;
    },
    answer: "",
  },
  {
    name: "yargs cut a long list of values",
    applies: ({ line, page }) => endsInCutList(line, page),
    answer: "",
  },
  {
    name: "a word broken at its hyphen",
    applies: ({ line, next }) =>
      /[\p{L}\d]-$/u.test(line.text.slice(-2)) &&
      /^[\p{L}\d]/u.test(next.content) &&
      !/^(?:and|or|to)$/.test(next.firstWord),
    answer: "",
  },
  {
    name: "Chinese and Japanese have no spaces",
    applies: ({ line, next }) =>
      /[\u3000-\u9fff\uff00-\uffef]{2}/.test(line.text.slice(-1) + next.content.charAt(0)),
    answer: "",
  },
  {
    name: "a path that is too long for a line",
    applies: ({ line, next, page }) => {
      const isTooLong = line.lastWord.length + next.firstWord.length > page.edge - next.indent;
      const isPath =
        /[/_.,=]\w/.test(line.lastWord) || /^\W?https?:\/\//.test(line.lastWord + next.firstWord);
      return line.text.length === page.edge && isTooLong && isPath;
    },
    answer: "",
  },
];

export const joinerOf = (wrapped: WrappedLine): string => decide(JOINERS, wrapped) ?? " ";
