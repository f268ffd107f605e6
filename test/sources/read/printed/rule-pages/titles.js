import { page } from "../../../../support/index.js";

export default {
  "titled Examples": {
    text: page`
      Usage: kiln POT

      Examples:
        kiln mug
    `,
    reads: { examples: [{ command: "kiln mug" }] },
  },
  "titled Description": {
    text: page`
      Usage: kiln

      Description
      Fires pots.
    `,
    reads: { summary: "Fires pots.", sections: undefined },
  },
  "titled Name": {
    text: page`
      NAME
        kiln - fire pots

      SYNOPSIS
        kiln POT
    `,
    reads: { summary: "fire pots", sections: undefined },
  },
  "titled Version": {
    text: page`
      Usage: kiln

      Version:
        2.1.0
    `,
    reads: { version: "2.1.0" },
  },
  "titled Aliases": {
    text: page`
      Usage: kiln fire

      Aliases:
        fire, bake
    `,
    reads: { aliases: ["bake"] },
  },
  "a title of quoted text": {
    text: page`
      Options:
        --cone N  Fire to this cone

      Cone examples:
        --cone 6  Stoneware
    `,
    reads: {
      options: [{ flags: ["--cone"], metavar: "N", description: "Fire to this cone" }],
      sections: [{ title: "Cone examples", blocks: [{ label: "--cone 6", text: "Stoneware" }] }],
    },
  },
  "the commands of other programs": {
    text: page`
      Usage: kiln

      Related commands:
        wheel  Throws pots
    `,
    reads: {
      commands: undefined,
      sections: [{ title: "Related commands", blocks: [{ label: "wheel", text: "Throws pots" }] }],
    },
  },
  "a title that ends in Commands": {
    // The title also mentions a flag, which must not make it a list of options.
    text: page`
      Usage: kiln

      Flag commands:
        mark  Flag a pot as cracked
    `,
    reads: {
      commands: [{ name: "mark", summary: "Flag a pot as cracked", group: "Flag commands", printed: true }],
    },
  },
  "a title that mentions options": {
    // Under another title, a row with no flag that stands apart from the options would be text.
    text: page`
      Firing options:
        POT     What to fire

        --vent  Open the vent
    `,
    reads: {
      options: [
        { metavar: "POT", description: "What to fire", group: "Firing options" },
        { flags: ["--vent"], description: "Open the vent", group: "Firing options" },
      ],
    },
  },
  "a title that mentions commands": {
    text: page`
      Usage: kiln

      Commands for potters:
        fire  Heat the pots
    `,
    reads: {
      commands: [{ name: "fire", summary: "Heat the pots", group: "Commands for potters", printed: true }],
    },
  },
  "a title that ends in Arguments": {
    text: page`
      Usage: kiln

      Arguments:
        pot  What to fire
    `,
    reads: { options: [{ metavar: "pot", description: "What to fire" }] },
  },
};
