import { page } from "../../../../support/index.js";

export default {
  "a plain list of commands": {
    text: page`
      Usage: kiln

      Commands:
        fire  Fire the pots

      Wheel commands:
        spin  Start the wheel
    `,
    reads: { doubtfulLists: [{ title: "Wheel commands", names: ["spin"] }] },
  },
  "a group inside the list of commands": {
    text: page`
      Usage: kiln <command>

      Commands:
        load  Fill the shelves

        Heat:
          fire  Fire the pots

      Options:
        -q  Be quiet

      More commands:
        cool  Open the vent

        Stages:
          production  The real kiln
    `,
    reads: { doubtfulLists: [{ title: "Stages", names: ["production"] }] },
  },
  // After the options, only a list that directly follows commands may hold more of them.
  "a list of commands, and a place for one": {
    text: page`
      Usage: kiln <command>

      Options:
        -q     Be quiet

      Firing commands:
        fire   Fire the pots

      Upkeep:
        sweep  Clean the shelves

      Log formats:
        csv    One line for each minute

      Glazes:
        ash    Runs
    `,
    reads: { doubtfulLists: [{ title: "Upkeep", names: ["sweep"] }] },
  },
  "cobra's groups of commands": {
    text: page`
      Usage:
        kiln [command]

      Firing:
        fire  Fire the pots

      Use "kiln [command] --help" for more information.
    `,
    reads: {
      commands: [{ name: "fire", group: "Firing", summary: "Fire the pots", printed: true }],
      doubtfulLists: [],
    },
  },
  "the only list, with no title": {
    text: page`
      Usage: kiln <command>

        fire  Fire the pots
        cool  Open the vent
    `,
    reads: {
      commands: [
        { name: "fire", summary: "Fire the pots", printed: true },
        { name: "cool", summary: "Open the vent", printed: true },
      ],
      doubtfulLists: [],
    },
  },
  "another list beside the commands": {
    text: page`
      Usage: kiln <command>

      Commands:
        fire  Fire the pots

      Glazes:
        ash   Runs
    `,
    reads: {
      commands: [{ name: "fire", summary: "Fire the pots", printed: true }],
      doubtfulLists: [{ title: "Glazes", names: [] }],
    },
  },
};
