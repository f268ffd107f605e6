import { page } from "../../../../support/index.js";

const VENT = { flags: ["--vent"], description: "Open the vent" };

export default {
  "a title after equals signs": {
    text: page`
      Usage: kiln

      === Cooling

      --vent  Open the vent
    `,
    reads: { options: [{ ...VENT, group: "Cooling" }] },
  },
  "a bullet before a flag": {
    text: page`
      Options:
        * --vent  Open the vent

      Notes:
        * Wear gloves.
    `,
    reads: { options: [VENT], sections: [{ title: "Notes", blocks: ["* Wear gloves."] }] },
  },
  "yargs' remark touches the flag": {
    text: page`
      Options:
        --shelf-for-test-tiles[string]
    `,
    reads: { options: [{ flags: ["--shelf-for-test-tiles"], metavar: "string", type: "string" }] },
  },
  "a usage label at the end of a sentence": {
    text: page`
      Fires pots. Usage:
        kiln POT
    `,
    reads: { summary: "Fires pots.", usage: ["kiln POT"] },
  },
  "an equals sign that touches the term or opens a line": {
    text: page`
      Options:
        --cone <number>= Fire to this cone
        --hold-at-the-peak
                       = Soak the pots
        --dry          Dry first, 0 = Never
    `,
    reads: {
      options: [
        { flags: ["--cone"], metavar: "number", description: "Fire to this cone" },
        { flags: ["--hold-at-the-peak"], description: "Soak the pots" },
        { flags: ["--dry"], description: "Dry first, 0 = Never" },
      ],
    },
  },
  "a remark after a heading's colon": {
    text: page`
      Options: (gas kilns)
        --vent  Open the vent
    `,
    reads: { options: [{ ...VENT, group: "Options (gas kilns)" }] },
  },
  "two columns of options": {
    // The last row mentions a flag in another column, so it stays whole.
    text: page`
      Options:
        -d  dry the pots first    -v  open the vent
        -s  soak at the peak      -q  hide the log
        -c  cool slowly, and so ignore  -v until morning
    `,
    reads: {
      options: [
        { flags: ["-d"], description: "dry the pots first" },
        { flags: ["-v"], description: "open the vent" },
        { flags: ["-s"], description: "soak at the peak" },
        { flags: ["-q"], description: "hide the log" },
        { flags: ["-c"], description: "cool slowly, and so ignore  -v until morning" },
      ],
    },
  },
  "a leader of dashes": {
    text: page`
      Options:
        --vent  - - - Open the vent
    `,
    reads: { options: [VENT] },
  },
  "rows with one space for a gap": {
    // The last line is no row: it is alone.
    text: page`
      Usage: kiln
        -d dry first
        -s soak at the peak
        -v open the vent

      Wet pots may burst, and
        -d does not always save them.
    `,
    reads: {
      options: [
        { flags: ["-d"], description: "dry first" },
        { flags: ["-s"], description: "soak at the peak" },
        { flags: ["-v"], description: "open the vent" },
      ],
    },
  },
  "a horizontal rule": {
    text: page`
      Usage: kiln

      Fires pots
      ====================
      Never open it warm.
    `,
    reads: { summary: "Fires pots", description: "Never open it warm." },
  },
  "an underlined title": {
    // A rule of another length, or below a sentence, underlines nothing.
    text: page`
      Usage: kiln

      Fires pots.
      -----------

      Gas
      ---
      Open a window first.

      Keep Clear
      --------------------
      The lid is hot.
    `,
    reads: {
      summary: "Fires pots.",
      sections: [{ title: "Gas", blocks: ["Open a window first.", "Keep Clear", "The lid is hot."] }],
    },
  },
  "a short leader among longer ones": {
    text: page`
      Options:
        --vent ........ Open the vent
        --cone <temp> . Heat
        --pot NAME ... Fire these pots
    `,
    reads: {
      options: [
        VENT,
        { flags: ["--cone"], metavar: "temp", description: "Heat" },
        { flags: ["--pot"], metavar: "NAME...", description: "Fire these pots" },
      ],
    },
  },
  "a leader of dots": {
    text: page`
      Options:
        --vent ........ Open the vent
        --pot NAME ... Fire these pots
    `,
    reads: { options: [VENT, { flags: ["--pot"], metavar: "NAME...", description: "Fire these pots" }] },
  },

  "a notice from a runtime": {
    text: page`
      (node:412) The old thermometer module is going away
      Usage: kiln

      Fires pots.
    `,
    reads: { summary: "Fires pots.", description: undefined },
  },
  "Python's warning, and the code that it quotes": {
    // The second warning quotes no code.
    text: page`
      kiln/cones.py:12: UserWarning: no thermometer found
        probe = connect()
      kiln/vent.py:40: UserWarning: no fan found
      Fires pots.

      Options:
        --vent  Open the vent
    `,
    reads: { summary: "Fires pots.", options: [VENT] },
  },
};
