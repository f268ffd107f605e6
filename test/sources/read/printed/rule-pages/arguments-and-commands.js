import { page } from "../../../../support/index.js";

export default {
  "a row under Arguments": {
    text: page`
      Usage: kiln

      Arguments:
        pot   What to fire
    `,
    reads: { options: [{ metavar: "pot", description: "What to fire" }] },
  },
  "a row for a word of the usage line": {
    text: page`
      Usage: kiln POT [-- REST]

        pot:    What to fire
        rest    Passed to the burner
        tongs   Sold separately

      Examples of sizes:
        pot     Up to a foot high
    `,
    reads: {
      options: [
        { metavar: "pot", required: true, description: "What to fire" },
        { metavar: "rest", description: "Passed to the burner" },
      ],
    },
  },
  "a placeholder among options": {
    text: page`
      Usage: kiln

        --fast    Skip the soak
        @<file>   Read more flags from a file

      Options:
        POTS...   What to fire
        Beware    The door gets hot

      Glazes:
        ASH       Runs
    `,
    reads: {
      options: [
        { flags: ["--fast"], description: "Skip the soak" },
        { metavar: "@<file>", description: "Read more flags from a file" },
        { metavar: "POTS", repeatable: true, description: "What to fire" },
      ],
    },
  },

  // A row may have three further words beside its description, one above it, and none without it.
  "too many plain words for a command": {
    text: page`
      Commands:
        load pot shelf side       Put a pot in
        fire pot
            Heat a pot
        cool <pot>
        mind the very hot door    It swings shut
        wear thick gloves
            The handle gets hot
        more soon
    `,
    name: "kiln",
    reads: {
      commands: [
        { name: "load", summary: "Put a pot in", usage: "kiln load pot shelf side", printed: true },
        { name: "fire", summary: "Heat a pot", usage: "kiln fire pot", printed: true },
        { name: "cool", usage: "kiln cool <pot>", printed: true },
      ],
    },
  },
  "a call with no description": {
    text: page`
      Usage: kiln <command>

      Commands:
        fire   Heat the pots
        cool
        kiln --list
    `,
    reads: {
      commands: [
        { name: "fire", summary: "Heat the pots", printed: true },
        { name: "cool", printed: true },
      ],
    },
  },
  "neither a name nor the program's arguments": {
    text: page`
      Usage: kiln <command>

      Commands:
        kiln <pot>      Show a pot
        kiln fire POT   Heat a pot
        kiln cool
        kiln ...        The manual has the rest
    `,
    reads: {
      usage: ["kiln <command>", "kiln <pot>"],
      commands: [
        { name: "fire", summary: "Heat a pot", usage: "kiln fire POT", printed: true },
        { name: "cool", printed: true },
      ],
    },
  },
};
