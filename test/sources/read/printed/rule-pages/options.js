import { optionRows } from "../read-lines.js";

export default {
  "a short and a long flag above one description": {
    text: optionRows`
      -f
      --fast
          Skip the soak
      --wet
      --dry
          How the pots are
      -q
      --vent   Let air in
      -x
      --help
    `,
    reads: {
      options: [
        { flags: ["-f", "--fast"], description: "Skip the soak" },
        { flags: ["--wet"] },
        { flags: ["--dry"], description: "How the pots are" },
        { flags: ["-q"] },
        { flags: ["--vent"], description: "Let air in" },
        { flags: ["-x"] },
        { flags: ["--help"] },
      ],
    },
  },
  "a long flag with no words below a short one": {
    text: optionRows`
      -c N       Heat to this cone
      --cone N
      -f         Skip the soak
      --vent
      --soak M   Wait at the top
      -r M
    `,
    reads: {
      options: [
        { flags: ["-c", "--cone"], metavar: "N", description: "Heat to this cone" },
        { flags: ["-f"], description: "Skip the soak" },
        { flags: ["--vent"] },
        { flags: ["--soak"], metavar: "M", description: "Wait at the top" },
        { flags: ["-r"], metavar: "M" },
      ],
    },
  },
  "a short flag with no words is set in below a long one": {
    text: optionRows`
      --fast   Skip the soak
       -f
      --vent   Let air in
      -q
      --dry    Warm first
       -w      Warm for longer
    `,
    reads: {
      options: [
        { flags: ["--fast", "-f"], description: "Skip the soak" },
        { flags: ["--vent"], description: "Let air in" },
        { flags: ["-q"] },
        { flags: ["--dry"], description: "Warm first" },
        { flags: ["-w"], description: "Warm for longer" },
      ],
    },
  },
  // The words of `--very-slow` also begin two columns further right, but only because the flag is long.
  "a description hangs on beside a further name": {
    text: optionRows`
      --fast      skip the soak, so that
      --quick       the pots are done by noon
      --slow      soak for an hour
      --very-slow   soak all night
      --vent      let air in
      --fan         Blow it in
    `,
    reads: {
      options: [
        { flags: ["--fast", "--quick"], description: "skip the soak, so that the pots are done by noon" },
        { flags: ["--slow"], description: "soak for an hour" },
        { flags: ["--very-slow"], description: "soak all night" },
        { flags: ["--vent"], description: "let air in" },
        { flags: ["--fan"], description: "Blow it in" },
      ],
    },
  },
  "one sentence beside a short and a long flag": {
    text: optionRows`
      -f         Skip the soak at the end of the
      --fast     firing
      -c N       Heat until this numbered cone
      --cone N   bends
      -q         Print nothing.
      --vent     let air in
    `,
    reads: {
      options: [
        { flags: ["-f", "--fast"], description: "Skip the soak at the end of the firing" },
        { flags: ["-c", "--cone"], metavar: "N", description: "Heat until this numbered cone bends" },
        { flags: ["-q"], description: "Print nothing." },
        { flags: ["--vent"], description: "let air in" },
      ],
    },
  },
  "an example beside a further name": {
    text: optionRows`
      --glaze <name>   What to coat the pots with,
      --coat <name>    e.g. ash
      --clay <name>    What they are made of
      --shelf <name>   where they go
    `,
    reads: {
      options: [
        {
          flags: ["--glaze", "--coat"],
          metavar: "name",
          description: "What to coat the pots with, e.g. ash",
        },
        { flags: ["--clay"], metavar: "name", description: "What they are made of" },
        { flags: ["--shelf"], metavar: "name", description: "where they go" },
      ],
    },
  },

  "several values": {
    text: optionRows`
      --place <shelf> <pot> ...   Load a shelf
      --glaze G [G ...]           Coat the pots
    `,
    reads: {
      options: [
        { flags: ["--place"], metavar: ["shelf", "pot..."], description: "Load a shelf" },
        { flags: ["--glaze"], metavar: "G...", description: "Coat the pots" },
      ],
    },
  },
  "a list of choices for a value": {
    text: optionRows`
      --glaze {ash,salt}...            Coat
      --ramp [SLOW|FAST]               Rise
      --plan <file|url>                Schedule
      --fuel <gas|oil|wood|coal|file>  Heat
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "value...", choices: ["ash", "salt"], description: "Coat" },
        { flags: ["--ramp"], metavar: "value", choices: ["SLOW", "FAST"], description: "Rise" },
        { flags: ["--plan"], metavar: "file|url", description: "Schedule" },
        {
          flags: ["--fuel"],
          metavar: "value",
          choices: ["gas", "oil", "wood", "coal", "file"],
          description: "Heat",
        },
      ],
    },
  },
  "cobra's value with a preset": {
    text: optionRows`
      --soak duration[=5m]   Wait
    `,
    reads: {
      options: [
        {
          flags: ["--soak"],
          metavar: "duration",
          optionalValue: true,
          attached: true,
          preset: "5m",
          description: "Wait",
        },
      ],
    },
  },
  "optionator's list of a type": {
    text: optionRows`
      --glaze [String]   Coats
      --soak [MINUTES]   Wait
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "[String]", description: "Coats" },
        { flags: ["--soak"], metavar: "MINUTES", optionalValue: true, attached: false, description: "Wait" },
      ],
    },
  },
  "an optional value": {
    text: optionRows`
      --soak [<minutes>]   Wait
      --pots [POT ...]     Load
      --vent[=half|full]   Air
    `,
    reads: {
      options: [
        { flags: ["--soak"], metavar: "minutes", optionalValue: true, attached: false, description: "Wait" },
        { flags: ["--pots"], metavar: "POT...", optionalValue: true, attached: false, description: "Load" },
        {
          flags: ["--vent"],
          metavar: "value",
          optionalValue: true,
          attached: true,
          choices: ["half", "full"],
          description: "Air",
        },
      ],
    },
  },

  "et cetera is no flag": {
    text: optionRows`
      --no-vent, --no-etc...   Turn a part off
      -e, --read-etc           Read /etc/kiln
      -v, --verbose...         Say more
      --scan-etc...            Search /etc
    `,
    reads: {
      options: [
        { flags: ["--no-vent"], description: "(also --no-etc...) Turn a part off" },
        { flags: ["-e", "--read-etc"], description: "Read /etc/kiln" },
        { flags: ["-v", "--verbose"], repeatable: true, description: "Say more" },
        { flags: ["--scan-etc"], repeatable: true, description: "Search /etc" },
      ],
    },
  },
  "further flags for one value of another option": {
    text: optionRows`
      -g, --glaze <name>   Coat the pots
      -g ash, -a, --ash    Coat them with ash
      -c heat, --cone      Fire them
    `,
    reads: {
      options: [
        { flags: ["-g", "--glaze"], metavar: "name", description: "Coat the pots" },
        { flags: ["-a", "--ash"], description: "(-g ash) Coat them with ash" },
        { flags: ["-c", "--cone"], metavar: "heat", description: "Fire them" },
      ],
    },
  },
  "short flags that are used together": {
    text: optionRows`
      -g GLAZE -s   Spray a glaze on
      -c N, -k N    Heat to this cone
      -q -Q         Print nothing
      -p --pot P    What to fire
    `,
    reads: {
      options: [
        { flags: ["-g"], metavar: "GLAZE", description: "(-g GLAZE -s) Spray a glaze on" },
        { flags: ["-c", "-k"], metavar: "N", description: "Heat to this cone" },
        { flags: ["-q", "-Q"], description: "Print nothing" },
        { flags: ["-p", "--pot"], metavar: "P", description: "What to fire" },
      ],
    },
  },
  "a value that is no name": {
    text: optionRows`
      --shed=.         Where the pots are
      --glaze <name>   Coat the pots
      --glaze list     Show the glazes
    `,
    reads: {
      options: [
        { flags: ["--shed"], metavar: "value", attached: true, description: "(--shed=.) Where the pots are" },
        { flags: ["--glaze"], metavar: "name", description: "Coat the pots" },
        { flags: ["--glaze"], metavar: "value", description: "(--glaze list) Show the glazes" },
      ],
    },
  },
  "only the long flag's value is optional": {
    text: optionRows`
      -s N, --soak[=N]    Wait
      -v[N], --vent[=N]   Air
    `,
    reads: {
      options: [
        { flags: ["-s"], metavar: "N", description: "See --soak." },
        { flags: ["--soak"], metavar: "N", optionalValue: true, attached: true, description: "Wait" },
        { flags: ["-v", "--vent"], metavar: "N", optionalValue: true, attached: true, description: "Air" },
      ],
    },
  },
  "a short flag for one value of another option": {
    text: optionRows`
      --glaze=NAME      Coat the pots
      -a, --glaze=ash   Coat them with ash
    `,
    reads: {
      options: [
        { flags: ["--glaze"], metavar: "NAME", description: "Coat the pots" },
        { flags: ["-a"], description: "(--glaze=ash) Coat them with ash" },
      ],
    },
  },
  "a literal value is part of its flag": {
    text: optionRows`
      -a, --glaze=ash    Coat with ash
      -s, --glaze=salt   Coat with salt
      -c, --cone=N       Heat
    `,
    reads: {
      options: [
        { flags: ["-a", "--glaze=ash"], description: "Coat with ash" },
        { flags: ["-s", "--glaze=salt"], description: "Coat with salt" },
        { flags: ["-c", "--cone"], metavar: "N", description: "Heat" },
      ],
    },
  },
};
