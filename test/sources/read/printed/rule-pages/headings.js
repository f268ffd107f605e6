import { page } from "../../../../support/index.js";
import { belowUsage } from "../read-lines.js";

export default {
  "the last words of a wrapped sentence": {
    // The first line has the least length that counts as wrapped.
    text: belowUsage`
      Fires the pots. Most people want no more than just
      these options:
        --fast   Skip the soak
    `,
    reads: {
      description: "Most people want no more than just these options:",
      options: [{ flags: ["--fast"], description: "Skip the soak" }],
    },
  },
  "the words below a heading describe its group": {
    text: belowUsage`
      Gas:
        Options for the burner

        --vent   Let air in

      Wood:
        Logs
          --stoke   Add one
    `,
    reads: {
      options: [
        {
          flags: ["--vent"],
          description: "Let air in",
          group: { title: "Gas", description: "Options for the burner" },
        },
        { flags: ["--stoke"], description: "Add one", group: "Logs" },
      ],
    },
  },
  "a sentence that leads into the options or commands": {
    text: belowUsage`
      Fires pots.
      The commands are:
        load   Fill the shelves
      The options are:
        none so far
    `,
    reads: { commands: [{ name: "load", summary: "Fill the shelves", printed: true }] },
  },
  "a keyword such as Options": {
    text: belowUsage`
      Fires pots.
      options:
        --fast   Skip the soak

      commands
        load
    `,
    reads: { summary: "Fires pots.", commands: [{ name: "load", printed: true }] },
  },
  "an indented title after a list": {
    text: belowUsage`
      Options:
        --fast   Skip the soak

        Examples:
          kiln --fast
    `,
    reads: { examples: [{ command: "kiln --fast" }] },
  },
  "a keyword inside other text": {
    text: belowUsage`
      Description:
        Fires pots.

        Commands:
        - Come from the dial on the lid.
    `,
    reads: { description: "Commands:\n- Come from the dial on the lid.", sections: undefined },
  },
  "a title of options with a full stop": {
    text: belowUsage`
      Options for gas kilns.
        --vent   Let air in

      Options may be shortened.
      So may values.
    `,
    reads: {
      options: [{ flags: ["--vent"], description: "Let air in", group: "Options for gas kilns" }],
      footer: ["Options may be shortened.\nSo may values."],
    },
  },
  "a sentence is no heading": {
    text: belowUsage`
      Options:
        --fast   Skip the soak

      Gas needs air.
        --vent   Let air in
    `,
    reads: {
      options: [
        { flags: ["--fast"], description: "Skip the soak" },
        {
          flags: ["--vent"],
          description: "Let air in",
          group: { title: "Options (continued)", description: "Gas needs air." },
        },
      ],
    },
  },

  "a colon ends a paragraph": {
    text: belowUsage`
      Gas options:
      These need a flue.
      Open it before you use them:
        --burn   Light the burner
    `,
    reads: {
      options: [
        {
          flags: ["--burn"],
          description: "Light the burner",
          group: { title: "Gas options", description: "These need a flue.\nOpen it before you use them:" },
        },
      ],
    },
  },
  "a colon above flags": {
    text: belowUsage`
      For gas kilns:
        --vent   Let air in
    `,
    reads: { options: [{ flags: ["--vent"], description: "Let air in", group: "For gas kilns" }] },
  },
  "a colon after a command's name": {
    text: belowUsage`
      Commands:
      load:
        Fill the shelves

      Safety:
        Wear gloves.

      gas kilns:
        Open the flue.
    `,
    reads: {
      commands: [{ name: "load", summary: "Fill the shelves", printed: true }],
      sections: [
        { title: "Safety", blocks: ["Wear gloves."] },
        { title: "gas kilns", blocks: ["Open the flue."] },
      ],
    },
  },
  "a colon after an example's description": {
    text: belowUsage`
      Examples:
      Fire one mug:
        kiln mug

      Safety:
        Never open a warm kiln.
    `,
    reads: {
      examples: [{ command: "kiln mug", description: "Fire one mug:" }],
      sections: [{ title: "Safety", blocks: ["Never open a warm kiln."] }],
    },
  },
  "a colon above more commands": {
    text: page`
      Usage: kiln COMMAND

      Commands:
        load   Fill the shelves

        Heat:
          fire   Light the burner
    `,
    reads: {
      commands: [
        { name: "load", summary: "Fill the shelves", printed: true },
        { name: "fire", summary: "Light the burner", group: "Heat", printed: true },
      ],
    },
  },
  "a colon after words about commands": {
    text: belowUsage`
      Commands for gas kilns:
        vent   Let air in
    `,
    reads: {
      commands: [{ name: "vent", summary: "Let air in", group: "Commands for gas kilns", printed: true }],
    },
  },
  "a title with a colon": {
    text: belowUsage`
      Safety:
        Wear gloves.

        Gas:
        Open the flue.
    `,
    reads: { sections: [{ title: "Safety", blocks: ["Wear gloves.", "Gas:\nOpen the flue."] }] },
  },

  "a bare heading stands apart, below the first line": {
    text: page`
      Fires pots
        --fast   Skip the soak

      Gas needs air, and comes from
      BIG TANKS
      in the yard.
    `,
    reads: { summary: "Fires pots", sections: undefined },
  },
  "a title in capitals": {
    text: belowUsage`
      SAFETY
      Wear gloves.

        NO BARE HANDS
        The lid gets hot.
    `,
    reads: {
      sections: [{ title: "SAFETY", blocks: ["Wear gloves.\n\n  NO BARE HANDS\n  The lid gets hot."] }],
    },
  },
  "the first words about the program are no heading": {
    text: page`
      Usage: kiln
      Fire some pots

        --fast   Skip the soak

      Gas

        --vent   Let air in
    `,
    reads: {
      summary: "Fire some pots",
      options: [
        { flags: ["--fast"], description: "Skip the soak" },
        { flags: ["--vent"], description: "Let air in", group: "Gas" },
      ],
    },
  },
  "a bare line among commands or examples": {
    text: belowUsage`
      Commands:
        load
        fire

          --fast   Skip the soak

      Examples:

      Fire one mug
        kiln fire mug
    `,
    reads: {
      commands: [
        { name: "load", printed: true },
        { name: "fire", options: [{ flags: ["--fast"], description: "Skip the soak" }], printed: true },
      ],
      examples: [{ command: "kiln fire mug", description: "Fire one mug" }],
    },
  },
  "a bare title above indented text": {
    text: belowUsage`
      Safety
        Wear gloves.

        Gas
          Open the flue.

      Ask for help
        at the front desk.

      Happy firing
      from all of us
    `,
    reads: {
      sections: [{ title: "Safety", blocks: ["Wear gloves.", { label: "Gas", text: "Open the flue." }] }],
    },
  },
  "a few bare words above rows": {
    text: belowUsage`
      only for big gas kilns
        --vent   Let air in

      Wood Kilns
      --stoke   Add a log
    `,
    reads: {
      options: [
        { flags: ["--vent"], description: "Let air in", group: "only for big gas kilns" },
        { flags: ["--stoke"], description: "Add a log", group: "Wood Kilns" },
      ],
    },
  },

  "a heading that only announces the list": {
    text: belowUsage`
      The commands are:
        load   Fill the shelves

      The options are:
        --fast   Skip the soak
    `,
    reads: {
      commands: [{ name: "load", summary: "Fill the shelves", printed: true }],
      options: [{ flags: ["--fast"], description: "Skip the soak" }],
    },
  },
  "the program's description leads into its options": {
    text: page`
      Usage: kiln
      Fire the pots as these settings say:
        --fast   Skip the soak

      Settings that only a gas kiln has:
        --vent   Let air in
    `,
    reads: {
      options: [
        {
          flags: ["--fast"],
          description: "Skip the soak",
          group: { title: "Options", description: "Fire the pots as these settings say:" },
        },
        { flags: ["--vent"], description: "Let air in", group: "Settings that only a gas kiln has" },
      ],
    },
  },
  "a long heading that names a short flag": {
    text: belowUsage`
      Settings for gas (with -g):
        --vent   Let air in

      Settings for wood kilns (with -w):
        --stoke   Add a log
    `,
    reads: {
      options: [
        { flags: ["--vent"], description: "Let air in", group: "Settings for gas (with -g)" },
        {
          flags: ["--stoke"],
          description: "Add a log",
          group: { title: "Options", description: "Settings for wood kilns (with -w):" },
        },
      ],
    },
  },

  "a bare title in small letters among commands": {
    text: belowUsage`
      Commands:
        load   Fill the shelves

      heat the pots that are on the shelves
        fire   Light the burner

      glazes:
        ash   Runs
    `,
    reads: {
      commands: [
        { name: "load", summary: "Fill the shelves", printed: true },
        {
          name: "fire",
          summary: "Light the burner",
          group: "heat the pots that are on the shelves",
          printed: true,
        },
      ],
    },
  },
  "a title that is indented inside the commands": {
    text: belowUsage`
      Commands:
        Shelves:
          load   Fill them
        Heat:
          fire   Light the burner

      Glazes:
        ash   Runs
    `,
    reads: {
      commands: [
        { name: "load", summary: "Fill them", group: "Shelves", printed: true },
        { name: "fire", summary: "Light the burner", group: "Heat", printed: true },
      ],
    },
  },
};
