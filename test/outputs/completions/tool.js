/** A program with one of everything that changes what can be typed next. */
export const tool = {
  name: "tool",
  options: [
    { flags: ["-v", "--verbose"], repeatable: true, global: true, description: "Say more" },
    { flags: ["-C", "--chdir"], metavar: "DIR", type: "directory", global: true },
    { flags: ["--token"], metavar: "T", hidden: true, global: true },
    { flags: ["--version"], description: { markup: "Print $(mname)'s $(b,version). Then stop." } },
  ],
  commands: [
    {
      name: "build",
      aliases: ["mk"],
      summary: "Compile (default) $(touch ran) `touch ran`: 100% \\ 'it'",
      exclusive: [["--json", "--yaml"]],
      options: [
        { flags: ["--json"] },
        { flags: ["--yaml"] },
        { flags: ["-q", "--quiet"] },
        { flags: ["-Q"], metavar: "N", type: "integer" },
        { flags: ["--cache"], negatable: true },
        {
          flags: ["-t", "--target"],
          metavar: "T",
          choices: ["node:18", "node:20", "old browser", "it's", "a=b"],
        },
        { flags: ["-o", "--out"], metavar: "FILE", type: "file" },
        { flags: ["--label"], metavar: "TEXT", type: "string" },
        { flags: ["--manifest"], metavar: "PATH", type: "string" },
        { flags: ["--size"], metavar: ["W", "H"], choices: ["big"] },
        { flags: ["--tint"], metavar: "WHEN", optionalValue: true, attached: true, choices: ["never"] },
        { flags: ["--level"], metavar: "L", attached: true, choices: ["high"] },
        { flags: ["-O"], metavar: "N", attached: true, choices: ["fast"] },
        { flags: ["-name"], metavar: "N", choices: ["first"] },
        { flags: ["--watch"], metavar: "HOW", optionalValue: true, attached: false, choices: ["poll"] },
        { flags: ["--with"], metavar: "part...", attached: false, choices: ["docs"] },
        { metavar: "MODE", choices: ["release", { value: "rehearsal", hidden: true }] },
        { metavar: "FILE" },
        { metavar: "ARGS", trailing: true, choices: ["passed"] },
      ],
    },
    { name: "db:migrate", options: [{ flags: ["--step"] }] },
    { name: "db:seed" },
    { name: "secret", hidden: true, options: [{ flags: ["--reveal"] }] },
    {
      name: "remote",
      commands: [
        { name: "add", options: [{ flags: ["--fetch"] }] },
        {
          name: "list",
          isDefault: true,
          options: [{ flags: ["--long"] }, { metavar: "KIND", repeatable: true, choices: ["origin"] }],
        },
      ],
    },
    {
      name: "pack",
      exclusive: [["--everything", "ITEM"]],
      options: [
        { flags: ["--format"], metavar: "F", choices: ["zip", "tar"] },
        { flags: ["--everything"] },
        { metavar: "ITEM", choices: ["socks"] },
      ],
      branches: [
        {
          when: { subject: "--format", values: ["zip"] },
          options: [{ flags: ["--password"] }, { flags: ["--method"], metavar: "M", choices: ["deflate"] }],
        },
        {
          when: { subject: "--format", values: ["tar"] },
          options: [{ flags: ["--method"], metavar: "M", choices: ["gzip"] }],
        },
        { when: { subject: "--everything", values: [false] }, options: [{ flags: ["--skip"] }] },
      ],
    },
    {
      name: "on",
      options: [{ metavar: "HOST", global: true, required: true, choices: ["alpha"] }],
      commands: [{ name: "reboot", options: [{ flags: ["--now"] }] }],
    },
    { name: "copy", options: [{ flags: ["if"], metavar: "FILE" }] },
    { name: "legacy", printed: true, options: [{ flags: ["--home"] }], commands: [{ name: "start" }] },
    {
      name: "run",
      parsing: ["stops-at-word"],
      options: [
        { flags: ["--env"], metavar: "E", choices: ["dev"] },
        {
          flags: ["--glaze"],
          metavar: "G",
          choices: ["ash", "salt"],
          actual: { checks: ["a list split at ,"] },
        },
        { metavar: "SCRIPT" },
        { metavar: "ARGS", repeatable: true },
      ],
    },
    { name: "weave", options: [{ metavar: "FILE", repeatable: true }], commands: [{ name: "zero" }] },
    { name: "free", usage: "tool free <file>" },
    { name: "help", options: [{ metavar: "command" }] },
  ],
};
