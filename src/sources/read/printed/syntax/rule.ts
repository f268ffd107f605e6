// Printed help has no grammar, so the reader decides by tables of rules, in which the first that fits wins.
// Every table is exported: the tests take each rule out in turn, and expect a page to be misread without it.

/** A reason to say yes. */
export interface Rule<Subject> {
  /** The name under which the tests keep a page that needs this rule. */
  readonly name: string;
  readonly applies: (subject: Subject) => boolean;
}

/** A rule in a table that has several answers. */
export interface Decision<Subject, Answer> extends Rule<Subject> {
  readonly answer: Answer;
}

/** A rule that works out its answer, and returns `undefined` where it does not fit. */
export interface Reader<Subject, Result> {
  readonly name: string;
  readonly read: (subject: Subject) => Result | undefined;
}

export const anyApplies = <Subject>(rules: readonly Rule<Subject>[], subject: Subject): boolean =>
  rules.some((rule) => rule.applies(subject));

export const decide = <Subject, Answer>(
  rules: readonly Decision<Subject, Answer>[],
  subject: Subject,
): Answer | undefined => rules.find((rule) => rule.applies(subject))?.answer;

export function firstRead<Subject, Result>(
  readers: readonly Reader<Subject, Result>[],
  subject: Subject,
): Result | undefined {
  for (const reader of readers) {
    const result = reader.read(subject);
    if (result !== undefined) return result;
  }
  return undefined;
}
