import { commandRows, optionRows } from "../read-lines.js";

export default {
  "remark: a default": {
    text: optionRows`
      --cone N     Heat (default: 6)
      --ramp N     Rise [Default = 1.10]
      --shelf S    Where (default: the top one)
      --glaze G    Coat (default: None)
      --soak N     Wait <default: 5>
    `,
    reads: {
      options: [
        { flags: ["--cone"], metavar: "N", description: "Heat", default: 6 },
        { flags: ["--ramp"], metavar: "N", description: "Rise", default: "1.10" },
        { flags: ["--shelf"], metavar: "S", description: "Where", defaultText: "the top one" },
        { flags: ["--glaze"], metavar: "G", description: "Coat", defaultText: "None" },
        { flags: ["--soak"], metavar: "N", description: "Wait <default: 5>" },
      ],
    },
  },
  "remark: a default with no colon": {
    text: optionRows`
      --glaze G   Coat (default "wood ash")
      --cone N    Heat [defaults to 6]
      --vent      Let air in (default when hot)
      --soak N    Wait <default 5>
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "G", description: "Coat", default: "wood ash" },
        { flags: ["--cone"], metavar: "N", description: "Heat", default: 6 },
        { flags: ["--vent"], description: "Let air in (default when hot)" },
        { flags: ["--soak"], metavar: "N", description: "Wait <default 5>" },
      ],
    },
  },
  "remark: choices": {
    text: optionRows`
      --glaze G   Coat (choices: "wood ash", "salt", default: "salt")
      --ramp R    Rise [possible values: slow, default]
      --clay C    Body (choices: red, any that you dug)
    `,
    reads: {
      options: [
        {
          flags: ["--glaze"],
          metavar: "G",
          description: "Coat",
          choices: ["wood ash", "salt"],
          default: "salt",
        },
        { flags: ["--ramp"], metavar: "R", description: "Rise", choices: ["slow", "default"] },
        { flags: ["--clay"], metavar: "C", description: "Body (choices: red, any that you dug)" },
      ],
    },
  },
  "remark: oclif's choices": {
    text: optionRows`
      --glaze G   Coat <options: ash|salt>
      --fan F     Blower (options: -x, -y)
      --log L     Record <see: manual>
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "G", description: "Coat", choices: ["ash", "salt"] },
        { flags: ["--fan"], metavar: "F", description: "Blower (options: -x, -y)" },
        { flags: ["--log"], metavar: "L", description: "Record <see: manual>" },
      ],
    },
  },
  "remark: a variable": {
    text: optionRows`
      --fast   Skip the soak [env: KILN_FAST=]
      --vent   Let air in (env var: KILN_VENT)
      --dry    Warm first (env: not read)
    `,
    reads: {
      options: [
        { flags: ["--fast"], description: "Skip the soak", env: "KILN_FAST" },
        { flags: ["--vent"], description: "Let air in", env: "KILN_VENT" },
        { flags: ["--dry"], description: "Warm first (env: not read)" },
      ],
    },
  },
  "remark: a variable with a dollar": {
    text: optionRows`
      --fast   Skip the soak [$KILN_FAST]
      --edit   Open your editor ($EDITOR)
      --gas    Burn gas [$5 an hour]
    `,
    reads: {
      options: [
        { flags: ["--fast"], description: "Skip the soak", env: "KILN_FAST" },
        { flags: ["--edit"], description: "Open your editor ($EDITOR)" },
        { flags: ["--gas"], description: "Burn gas [$5 an hour]" },
      ],
    },
  },
  "remark: why it is deprecated": {
    text: optionRows`
      --coal   Burn coal (Deprecated: use --gas)
    `,
    reads: { options: [{ flags: ["--coal"], description: "Burn coal", deprecated: "use --gas" }] },
  },
  "remark: a preset": {
    text: optionRows`
      --soak [N]   Wait (preset: 5)
      --vent [V]   Air (preset: half open)
    `,
    reads: {
      options: [
        {
          flags: ["--soak"],
          metavar: "N",
          optionalValue: true,
          attached: false,
          description: "Wait",
          preset: 5,
        },
        {
          flags: ["--vent"],
          metavar: "V",
          optionalValue: true,
          attached: false,
          description: "Air",
          preset: "half open",
        },
      ],
    },
  },
  "remark: aliases": {
    text: commandRows`
      fire   Heat the pots [aliases: f, bake]
      cool   Let them rest (alias: c)
    `,
    reads: {
      commands: [
        { name: "fire", aliases: ["f", "bake"], summary: "Heat the pots", printed: true },
        { name: "cool", aliases: ["c"], summary: "Let them rest", printed: true },
      ],
    },
  },
  "remark: other flags": {
    text: optionRows`
      --salt   Throw in salt [requires: --vent] [implies: --gas]
      --raku   Pull pots out hot [requires: tongs]
      --soda   Spray soda (requires: --vent)
    `,
    reads: {
      options: [
        { flags: ["--salt"], description: "Throw in salt", requires: ["--vent"], implies: ["--gas"] },
        { flags: ["--raku"], description: "Pull pots out hot [requires: tongs]" },
        { flags: ["--soda"], description: "Spray soda (requires: --vent)" },
      ],
    },
  },
  "remark: required": {
    text: optionRows`
      --cone N   Heat [required]
      --clay C   Body (required)
      --soak N   Wait (required: for porcelain)
    `,
    reads: {
      options: [
        { flags: ["--cone"], metavar: "N", description: "Heat", required: true },
        { flags: ["--clay"], metavar: "C", description: "Body", required: true },
        { flags: ["--soak"], metavar: "N", description: "Wait (required: for porcelain)" },
      ],
    },
  },
  "remark: deprecated": {
    text: optionRows`
      --coal   Burn coal (DEPRECATED)
      --peat   Burn peat [deprecated]
    `,
    reads: {
      options: [
        { flags: ["--coal"], description: "Burn coal", deprecated: true },
        { flags: ["--peat"], description: "Burn peat", deprecated: true },
      ],
    },
  },
  "remark: the default command": {
    text: commandRows`
      fire   Heat the pots [default]
      cool   Let them rest (slow)
    `,
    reads: {
      commands: [
        { name: "fire", summary: "Heat the pots", isDefault: true, printed: true },
        { name: "cool", summary: "Let them rest (slow)", printed: true },
      ],
    },
  },
  "remark: repeatable": {
    text: optionRows`
      --pot P   What to fire [repeatable]
      --same    Make the firing exact (repeatable)
    `,
    reads: {
      options: [
        { flags: ["--pot"], metavar: "P", description: "What to fire", repeatable: true },
        { flags: ["--same"], description: "Make the firing exact (repeatable)" },
      ],
    },
  },
  "remark: yargs' type": {
    text: optionRows`
      --cone  Heat                [number]
      --fast  Skip the soak      [boolean]
      --cut   Free the pot (string)
      --dry   Warm first [slow]
    `,
    reads: {
      options: [
        { flags: ["--cone"], metavar: "number", type: "number", description: "Heat" },
        { flags: ["--fast"], description: "Skip the soak" },
        { flags: ["--cut"], description: "Free the pot (string)" },
        { flags: ["--dry"], description: "Warm first [slow]" },
      ],
    },
  },
};
