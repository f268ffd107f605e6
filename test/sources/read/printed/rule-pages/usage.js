import { page } from "../../../../support/index.js";

export default {
  "a command's page begins with its bare call": {
    text: page`
      kiln fire

      Heats the pots. To begin, type

      kiln fire

      and stand back.
    `,
    name: "kiln fire",
    reads: { usage: ["kiln fire"] },
  },
  "a line of a stack trace": {
    text: page`
      Error: no thermometer found
          at [eval]:1:14
    `,
    reads: { isRefused: true },
  },
  "a sentence with brackets": {
    text: page`
      kiln <pot> fires one pot and lets it cool.
      kiln <shelf> fires several,
      which saves gas.

      Options:
        --vent  Open the vent
    `,
    reads: { usage: undefined },
  },
  "a line of a shell script": {
    text: page`
      # Completions for kiln
      if [ -z "$pots" ]; then
        pots=mug
      fi
    `,
    reads: { isRefused: true },
  },
  "a row with brackets": {
    text: page`
      hold <mins>   Soak at the peak
      --vent        Open the vent
    `,
    reads: { usage: undefined },
  },
  "the program's name and then brackets": {
    // Only the last line has both.
    text: page`
      kiln fires pots
      see <kiln.example>

      kiln [options] <pot>
    `,
    name: "kiln",
    reads: { usage: ["kiln [options] <pot>"] },
  },

  "options below a usage label": {
    text: page`
      Usage:
        --vent  Open the vent
    `,
    reads: {
      usage: undefined,
      options: [{ flags: ["--vent"], description: "Open the vent", group: "Usage" }],
    },
  },
  "a list of commands below a usage label": {
    text: page`
      Usage:
      Commands:
        fire  Heat the pots
    `,
    reads: { header: undefined, commands: [{ name: "fire", summary: "Heat the pots", printed: true }] },
  },
  "a sentence below a usage label": {
    text: page`
      Usage:
        Load the pots and close the lid.

      Options:
        --vent  Open the vent
    `,
    reads: { usage: undefined, sections: [{ title: "Usage", blocks: ["Load the pots and close the lid."] }] },
  },

  "labelled Usage": {
    text: page`
      kiln: usage: kiln POT
    `,
    reads: { usage: ["kiln POT"] },
  },
  "labelled Syntax": {
    text: page`
      Syntax: kiln [options] POT

      Syntax: one pot to a line.
    `,
    reads: { usage: ["kiln [options] POT"] },
  },
  "labelled USAGE with no colon": {
    text: page`
      USAGE kiln POT

      USAGE NOTES
        Wear gloves.
    `,
    reads: { usage: ["kiln POT"] },
  },
  "Go's Usage of": {
    text: page`
      Usage of kiln:
        -vent
              Open the vent
    `,
    reads: { usage: undefined, options: [{ flags: ["-vent"], description: "Open the vent" }] },
  },

  "a blank line ends the usage": {
    // A call in the same column goes on with the usage, and one in another column is text.
    text: page`
      Usage: kiln fire

             kiln cool

      kiln fires pots
    `,
    reads: { usage: ["kiln fire", "kiln cool"] },
  },
  "words that explain a usage line": {
    text: page`
      Usage:
        kiln fire
          Heat the pots up to
          <cone>
        kiln cool
             --vent
          Open the lid
          kiln cool [pot]
    `,
    reads: {
      usage: ["kiln fire", "kiln cool --vent", "kiln cool [pot]"],
      header: ["kiln fire\n    Heat the pots up to <cone>", "kiln cool --vent\n    Open the lid"],
    },
  },
  "a remark in brackets below a usage line": {
    text: page`
      Usage: kiln POT
             (fast | slow)
             (the pot must be dry)
    `,
    reads: {
      usage: ["kiln POT (fast | slow)"],
      header: ["kiln POT (fast | slow)\n    (the pot must be dry)"],
    },
  },
  "the program's name again": {
    text: page`
      Usage: kiln fire
             kiln cool
             cat pots | kiln load
      kiln is a program that fires pots.
    `,
    reads: { usage: ["kiln fire", "kiln cool", "cat pots | kiln load"] },
  },
  "the rest of an open bracket": {
    // The third line ends in the hyphen with which man breaks a word.
    text: page`
      Usage: kiln [--glaze=
      NAME] [fast |
      slow] [--thermo‐
      meter]
    `,
    reads: { usage: ["kiln [--glaze=NAME] [fast | slow] [--thermometer]"] },
  },
  "or on a line of its own": {
    text: page`
      Usage: kiln fire
        or
             kiln cool
    `,
    reads: { usage: ["kiln fire", "kiln cool"] },
  },
  "a usage line after or": {
    text: page`
      Usage: kiln POT
         or: studio --fire POT
         or ask at the desk for a firing.
    `,
    reads: { usage: ["kiln POT", "studio --fire POT"] },
  },
  "a flag below the same flag begins another ending": {
    text: page`
      Usage: kiln fire --cone N POT
                       --cone N --all
             kiln cool --hours N
                       --vent
    `,
    reads: { usage: ["kiln fire --cone N POT", "kiln fire --cone N --all", "kiln cool --hours N --vent"] },
  },
  "an option's row below the usage": {
    text: page`
      Usage: kiln POT
        [--dry]
             --cone N
             --vent  Open the vent
    `,
    reads: { usage: ["kiln POT [--dry] --cone N"] },
  },
  "a sentence below the usage": {
    text: page`
      Usage: kiln pot
             pot is a name
      Usage: kiln shelf
             fires a whole shelf.
      Usage: kiln glaze
             glazes:
               ash  Runs
    `,
    reads: { usage: ["kiln pot", "kiln shelf", "kiln glaze"] },
  },
  "a hanging usage line": {
    // A line that begins with a capital, or is only four columns in, is text.
    text: page`
      Usage: kiln [--vent]
                  pot shelf
                  Fires pots
      Usage: kiln --cool
          takes a night
    `,
    reads: { usage: ["kiln [--vent] pot shelf", "kiln --cool"] },
  },
  "more brackets below the usage": {
    text: page`
      Usage: kiln [--vent]
      [--dry]
        POT
        POT  What to fire
    `,
    reads: { usage: ["kiln [--vent] [--dry] POT"] },
  },
  "another program in the usage block": {
    text: page`
      Usage:
        kiln POT
        unkiln POT
        Fires pots
    `,
    reads: { usage: ["kiln POT", "unkiln POT"], summary: "Fires pots" },
  },
};
