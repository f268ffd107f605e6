import { page } from "../../../../support/index.js";

/** An option whose value follows an equals sign. */
const joined = (flag, metavar, description) => ({ flags: [flag], metavar, attached: true, description });

export default {
  "a row for each value": {
    text: page`
      Options:
        --speed=slow   Take a day
        --speed=fast   Take an hour
        --glaze=blend  Dip the pots
        --log file     Write to a file
        --log url      Send to a server
    `,
    reads: {
      options: [
        {
          ...joined("--speed", "value"),
          choices: [
            { value: "slow", description: "Take a day" },
            { value: "fast", description: "Take an hour" },
          ],
        },
        joined("--glaze", "blend", "Dip the pots"),
        { flags: ["--log"], metavar: "file", description: "Write to a file" },
        { flags: ["--log"], metavar: "url", description: "Send to a server" },
      ],
    },
  },
  "many rows with values in capitals": {
    text: page`
      Options:
        --log=CSV     As a table
        --log=HTML    As a page
        --log=JSON    As data
        --log=SVG     As a graph
        --hold=MINS   Soak this long
        --hold=CONE   Soak until it bends
        --hold=RANGE  Soak between two heats
    `,
    reads: {
      options: [
        {
          ...joined("--log", "value"),
          choices: [
            { value: "CSV", description: "As a table" },
            { value: "HTML", description: "As a page" },
            { value: "JSON", description: "As data" },
            { value: "SVG", description: "As a graph" },
          ],
        },
        joined("--hold", "MINS", "Soak this long"),
        joined("--hold", "CONE", "Soak until it bends"),
        joined("--hold", "RANGE", "Soak between two heats"),
      ],
    },
  },
  "another row names the flag's value": {
    text: page`
      Options:
        --glaze=NAME  Dip the pots
        --glaze=show  List what is in stock
        --shelf=spot  Load them here
    `,
    reads: {
      options: [
        joined("--glaze", "NAME", "Dip the pots"),
        { flags: ["--glaze=show"], description: "List what is in stock" },
        joined("--shelf", "spot", "Load them here"),
      ],
    },
  },
  "a plain word among marked names": {
    // It takes four marked names for each plain word. The row of `temp` repeats the word, so that is a name.
    text: page`
      Options:
        --clay=NAME
        --cone=N
        --glaze=NAME
        --hold=MINS
        --log=<file>
        --pot=<name>
        --ramp=<rate>
        --shelf=<n>
        --peak=temp   Stop at this temperature
        --fuel=wood   Burn logs
    `,
    reads: {
      options: [
        joined("--clay", "NAME"),
        joined("--cone", "N"),
        joined("--glaze", "NAME"),
        joined("--hold", "MINS"),
        joined("--log", "file"),
        joined("--pot", "name"),
        joined("--ramp", "rate"),
        joined("--shelf", "n"),
        joined("--peak", "temp", "Stop at this temperature"),
        { ...joined("--fuel", "value", "Burn logs"), choices: ["wood"] },
      ],
    },
  },
};
