import { page } from "../../../../support/index.js";

const beforeUsage = (text) => `${text}\n\nUsage: kiln`;
const afterUsage = (text) => `Usage: kiln\n\n${text}`;

export default {
  "the program's own warning": {
    text: page`
      kiln: warning: no thermometer found
      Usage: kiln

      Error codes are explained in the log
    `,
    reads: {
      header: ["kiln: warning: no thermometer found"],
      summary: "Error codes are explained in the log",
    },
  },
  "a banner between ornaments": {
    text: beforeUsage("*** The potter's friend ***\nFire pots"),
    reads: { header: ["*** The potter's friend ***"], summary: "Fire pots" },
  },
  "a banner with a version": {
    text: beforeUsage("claytools 2.1.0\nkiln - Fire pots"),
    reads: { version: "2.1.0", summary: "Fire pots" },
  },
  "a legal notice": {
    text: beforeUsage("Copyright 2020 The Potters' Guild\nFire pots"),
    reads: { summary: "Fire pots", footer: ["Copyright 2020 The Potters' Guild"] },
  },
  "a paragraph of the GPL's notice": {
    text: beforeUsage("There is NO WARRANTY for cracked pots.\n\nFire pots"),
    reads: { summary: "Fire pots", footer: ["There is NO WARRANTY for cracked pots."] },
  },
  "an author": {
    text: beforeUsage("The Potters' Guild <guild@kiln.example>\nFire pots"),
    reads: { summary: "Fire pots", footer: ["The Potters' Guild <guild@kiln.example>"] },
  },
  "a home page": {
    text: beforeUsage("Home: https://kiln.example\nFire pots"),
    reads: { summary: "Fire pots", footer: ["Home: https://kiln.example"] },
  },
  "a drawing": {
    text: beforeUsage(page`
      (~~~~)
       )__(
      Fire pots
    `),
    reads: { summary: "Fire pots", footer: ["(~~~~)\n )__("] },
  },
  "the rest of a credit": {
    text: beforeUsage(page`
      This is free software, which any
      potter may share.

      Copyright 2020 The Potters' Guild
        and its apprentices
      Fire pots
    `),
    reads: {
      summary: "Fire pots",
      footer: [
        "This is free software, which any\npotter may share.",
        "Copyright 2020 The Potters' Guild\n  and its apprentices",
      ],
    },
  },

  // The sentence has 161 characters, which is one too many.
  "too long for a summary": {
    text: afterUsage(page`
      Fire every pot that stands on the shelves of the drying room, hold the
      peak until the last of the glazes has melted, and then let the entire
      chamber cool slowly.
    `),
    reads: {
      summary: undefined,
      description:
        "Fire every pot that stands on the shelves of the drying room, hold the peak until the last of the glazes has melted, and then let the entire chamber cool slowly.",
    },
  },
  "a summary has words, and no indentation or prompt": {
    text: afterUsage("    THE SHORT GUIDE\n\nPots are fired in order."),
    reads: { summary: undefined, description: "    THE SHORT GUIDE\n\nPots are fired in order." },
  },
  "a lead-in is no summary": {
    text: afterUsage("<pot>:\nThe pot to fire."),
    reads: { summary: undefined, description: "<pot>:\nThe pot to fire." },
  },
  "a row is no summary": {
    text: afterUsage("Fuel     gas or wood\nShelves  three"),
    reads: { summary: undefined, description: "Fuel     gas or wood\nShelves  three" },
  },
  "two sentences are no summary": {
    text: afterUsage("kiln, second edition. Built by the guild."),
    reads: { summary: undefined, description: "kiln, second edition. Built by the guild." },
  },
  "an address or a setting is no summary": {
    text: afterUsage("Studio: ~/.kiln"),
    reads: { summary: undefined, description: "Studio: ~/.kiln" },
  },

  "a sentence about one case": {
    text: afterUsage("If no pot is named, all are fired."),
    reads: { summary: undefined, header: ["If no pot is named, all are fired."] },
  },
  "a lead-in is an aside": {
    text: afterUsage("A plan is written like this:\n\n  ramp 60"),
    reads: { description: undefined, header: ["A plan is written like this:\n\n  ramp 60"] },
  },
  "syntax is an aside": {
    text: afterUsage("<cone> is a number from 1 to 10"),
    reads: { summary: undefined, header: ["<cone> is a number from 1 to 10"] },
  },

  "an aside is neither summary nor description": {
    text: afterUsage("By default all pots are fired. Wet ones are skipped."),
    reads: { summary: undefined, header: ["By default all pots are fired. Wet ones are skipped."] },
  },
  "the second sentence needs the first": {
    text: afterUsage("Kiln fires pots. It can also dry them."),
    reads: { summary: undefined, description: "Kiln fires pots. It can also dry them." },
  },
  "the first sentence is the summary": {
    text: afterUsage("Fire pots. kiln skips the wet ones."),
    reads: { summary: "Fire pots.", description: "kiln skips the wet ones." },
  },
  "the first line is the summary": {
    text: afterUsage("Fire pots\n\nFire pots\n\nWet ones are skipped."),
    reads: { summary: "Fire pots", description: "Wet ones are skipped." },
  },
};
