// oclif loads commands only from a file, so each test's commands are put here first.
module.exports = { current: {} };
