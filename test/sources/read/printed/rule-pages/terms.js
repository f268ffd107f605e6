import { page } from "../../../../support/index.js";

export default {
  "a value after an equals sign": {
    text: page`
      Options:
        --glaze=NAME             Dip the pots
        --fuel=gas, --fuel=wood  Burn this
        --vent, --vent=GAP       Open the vent
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "NAME", attached: true, description: "Dip the pots" },
        {
          flags: ["--fuel"],
          metavar: "value",
          choices: ["gas", "wood"],
          attached: true,
          description: "Burn this",
        },
        {
          flags: ["--vent"],
          metavar: "GAP",
          optionalValue: true,
          attached: true,
          description: "Open the vent",
        },
      ],
    },
  },
  "an optional value after an equals sign or a space": {
    // An option cannot say that a short flag's optional value needs an equals sign, so that word stays whole.
    text: page`
      Options:
        --hold[=MINS]  Soak
        --dry[ HOURS]  Dry first
        -v[=GAP]       Vent
    `,
    reads: {
      options: [
        { flags: ["--hold"], metavar: "MINS", optionalValue: true, attached: true, description: "Soak" },
        {
          flags: ["--dry"],
          metavar: "HOURS",
          optionalValue: true,
          attached: false,
          description: "Dry first",
        },
        { flags: ["-v[=GAP]"], description: "Vent" },
      ],
    },
  },
  "a value after a colon or a comma": {
    text: page`
      Options:
        -glaze:<name>  Dip the pots
        -Wb,<args>     Tell the burner
    `,
    reads: {
      options: [
        { flags: ["-glaze:"], metavar: "name", attached: true, description: "Dip the pots" },
        { flags: ["-Wb,"], metavar: "args", attached: true, description: "Tell the burner" },
      ],
    },
  },
  "a value that touches a short flag": {
    text: page`
      Options:
        -g<name>    Dip the pots
        -s[MINS]    Soak
        --shelf<n>  Load here
    `,
    reads: {
      options: [
        { flags: ["-g"], metavar: "name", attached: true, description: "Dip the pots" },
        { flags: ["-s"], metavar: "MINS", optionalValue: true, attached: true, description: "Soak" },
        { flags: ["--shelf<n>"], description: "Load here" },
      ],
    },
  },

  "a dash begins the description": {
    text: page`
      Options:
        -v -- open the vent
        -d - --dry  dry first
    `,
    reads: {
      options: [
        { flags: ["-v"], description: "open the vent" },
        { flags: ["-d", "--dry"], description: "dry first" },
      ],
    },
  },
  "a range of digits": {
    text: page`
      Options:
        -1 ... -4  Set the heat
    `,
    reads: { options: [{ flags: ["-1", "-2", "-3", "-4"], description: "Set the heat" }] },
  },
  "a mark between spellings": {
    text: page`
      Options:
        -v or --vent   Open the vent
        -d  OR  --dry  Dry first
    `,
    reads: {
      options: [
        { flags: ["-v", "--vent"], description: "Open the vent" },
        { flags: ["-d", "--dry"], description: "Dry first" },
      ],
    },
  },
  "another spelling": {
    text: page`
      Options:
        -v, --vent  Open the vent
    `,
    reads: { options: [{ flags: ["-v", "--vent"], description: "Open the vent" }] },
  },
  "a lone capital begins a sentence": {
    text: page`
      Options:
        --slow A firing that takes all day
        --hold N Soak for so many minutes
        --stack N pots   Load in piles
    `,
    reads: {
      options: [
        { flags: ["--slow"], description: "A firing that takes all day" },
        { flags: ["--hold"], metavar: "N", description: "Soak for so many minutes" },
        { flags: ["--stack"], metavar: ["N", "pots"], description: "Load in piles" },
      ],
    },
  },
  "a placeholder": {
    text: page`
      Options:
        --glaze NAME Dip the pots first
    `,
    reads: { options: [{ flags: ["--glaze"], metavar: "NAME", description: "Dip the pots first" }] },
  },
  "a plain word at the end of the term": {
    text: page`
      Options:
        --glaze blend  Dip the pots
        --vent opens.
        --dry (slow)
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "blend", description: "Dip the pots" },
        { flags: ["--vent"], description: "opens." },
        { flags: ["--dry"], description: "(slow)" },
      ],
    },
  },
  "a plain word before the next spelling": {
    text: page`
      Options:
        -g blend or --glaze blend  Dip the pots
        -v Vent or -d will not dry the pots
    `,
    reads: {
      options: [
        { flags: ["-g", "--glaze"], metavar: "blend", description: "Dip the pots" },
        { flags: ["-v"], description: "Vent or -d will not dry the pots" },
      ],
    },
  },
  "the same value again": {
    text: page`
      Options:
        -g blend, --glaze blend Dip the pots first
    `,
    reads: { options: [{ flags: ["-g", "--glaze"], metavar: "blend", description: "Dip the pots first" }] },
  },

  "a flag after a comma and a gap": {
    text: page`
      Options:
        -g,  --glaze blend  Dip the pots
        -q   -v with no fan
    `,
    reads: {
      options: [
        { flags: ["-g", "--glaze"], metavar: "blend", description: "Dip the pots" },
        { flags: ["-q"], description: "-v with no fan" },
      ],
    },
  },
  "a last column that quotes the same flag": {
    text: page`
      Options:
        --dip value  --dip=GLAZE
        -v           --vent
    `,
    reads: {
      options: [
        { flags: ["--dip"], metavar: "value", description: "--dip=GLAZE" },
        { flags: ["-v", "--vent"] },
      ],
    },
  },
  "a value in angle brackets opens the description": {
    text: page`
      Options:
        --cone     <integer> How hot it gets
        --dip X    <X> Runs when hot
        --dry      <pot> must be damp
        --coal     <deprecated> Use gas
    `,
    reads: {
      options: [
        { flags: ["--cone"], metavar: "integer", description: "How hot it gets" },
        { flags: ["--dip"], metavar: "X", description: "<X> Runs when hot" },
        { flags: ["--dry"], description: "<pot> must be damp" },
        { flags: ["--coal"], description: "<deprecated> Use gas" },
      ],
    },
  },
  "a column of flags": {
    text: page`
      Options:
        -g  --glaze NAME     Dip the pots
        -v  --vent | --air   Open the vent
        -q  --vent with no fan
    `,
    reads: {
      options: [
        { flags: ["-g", "--glaze"], metavar: "NAME", description: "Dip the pots" },
        { flags: ["-v", "--vent", "--air"], description: "Open the vent" },
        { flags: ["-q"], description: "--vent with no fan" },
      ],
    },
  },
  "a column of values before the description": {
    text: page`
      Options:
        --ramp  FROM TO  Heat evenly
        --uv    UV
    `,
    reads: {
      options: [
        { flags: ["--ramp"], metavar: ["FROM", "TO"], description: "Heat evenly" },
        { flags: ["--uv"], description: "UV" },
      ],
    },
  },
  "one word in a column before the description": {
    text: page`
      Options:
        --log   file  Record the heat
        --dry   Slow  Takes a day
        --tag   name it  Stamps the foot
        -V      version
    `,
    reads: {
      options: [
        { flags: ["--log"], metavar: "file", description: "Record the heat" },
        { flags: ["--dry"], description: "Slow  Takes a day" },
        { flags: ["--tag"], description: "name it  Stamps the foot" },
        { flags: ["-V"], description: "version" },
      ],
    },
  },
  "a value in the last column": {
    text: page`
      Options:
        --glaze  NAME
            Dip the pots
        --vent   [EXPERIMENTAL]
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "NAME", description: "Dip the pots" },
        { flags: ["--vent"], description: "[EXPERIMENTAL]" },
      ],
    },
  },
};
