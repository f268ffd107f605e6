// One program with everything that a site builder might take for its own syntax.

export const TEXTS = [
  "Pass --dry-run first, or --- for none",
  `Say "yes" or 'no' if it's key="a b" on a 5" tray...`,
  "{{.Cone}} and {{name}}.txt {{{x}}}",
  "{% if x %} and {% endraw %} {{ open",
  '{{< ref "x" >}} or {{% note %}}',
  "~/x ~~y~~ $HOME $$ a|b ^c^ ==d== ++e++",
  "h:m:s host:port and :+1: or :) ;-) <3 8-)",
  "<div v-if=x> & &amp; << a >> --> (c)",
  "*.txt **/*.js _a_ a_b é_é a__b `tick` C:\\dir\\ [x](y) [^1]",
  "end {.class}",
  "::: tip",
  "!!! note",
  "[[toc]]",
  "<<< @/file",
  "import x from y",
  "# 1. > not a heading!",
  "see http://localhost:8080/x, me@example.com or https://example.com/a_(b)--c?d=1&e=2",
  "an open {{< and <!--more--> </>",
];

const textCommand = (text, index) => ({
  name: `t${index}`,
  summary: text,
  options: [
    {
      flags: ["--format"],
      metavar: text,
      description: `a ${text}`,
      choices: [{ value: text, description: "b" }],
    },
  ],
  examples: [{ command: `kiln ${text}` }],
  sections: [{ title: `S ${text}`, blocks: [text] }],
});

/** How often each of `TEXTS` is on its command's page. */
export const TIMES = 7;

export const kiln = {
  name: "kiln",
  version: "2.1.0",
  summary: 'Fire pots at "cone 6"',
  description: "It's safe to pass --dry-run first.\nA second line.",
  options: [
    {
      flags: ["-c", "--config"],
      metavar: "FILE",
      description: "Where settings are",
      default: "~/x",
      global: true,
    },
    {
      flags: ["--glaze"],
      metavar: "KIND",
      description: "The finish",
      details:
        "Glazes differ.\n\nA recipe reads:\n\n    mix {{.Parts}} --fine\n    sieve <2>\n\nMix it well.",
      choices: [
        { value: "matte", description: "Doesn't shine" },
        { value: "gloss", description: "Shines" },
      ],
    },
    { flags: ["--dry-run"], description: "Light nothing", requires: ["--glaze"] },
  ],
  examples: [{ description: "Fire slowly", command: "$ kiln --glaze 'matte' \"{{.Cone}}\"" }],
  commands: [
    {
      name: "shelf",
      summary: "Manage shelves",
      commands: [
        { name: "add", summary: "Add a shelf" },
        { name: "index", summary: "Number the shelves" },
      ],
    },
    { name: "shelf-add", summary: "The old way to add one" },
    { name: "c++", summary: "Build with C++" },
    { name: "c#", summary: "Build with C#" },
    { name: "c", summary: "Build with C" },
    { name: "db:Push", summary: "Send the log" },
    { name: "log.de", summary: "Show the German log" },
    { name: "größe", summary: "Measure" },
    ...TEXTS.map(textCommand),
  ],
};
