import type { Definition, Schema, Verdict } from './definitions.js';
import { Refusal, show } from './errors.js';
import { Held, type Shape, shapeOf } from './held.js';
import { DATE_FORMS } from './scalars.js';

const NAMES: Partial<Record<Shape, string>> = {
  string: 'text',
  boolean: 'true or false',
  date: DATE_FORMS,
  bigint: 'a big integer',
  array: 'an array',
  object: 'a plain object',
  bytes: 'bytes',
  instance: 'an instance of a class',
};

function describeIssues(issues: NonNullable<Verdict['issues']>): string {
  const lines = issues.slice(0, 10).map(({ message, path = [] }) => {
    const way = path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.');
    return way ? `${way}: ${message}` : message;
  });
  return lines.join('; ') + (issues.length > 10 ? `; and ${issues.length - 10} more` : '');
}

/** A validator's own words may quote the value, so a secret's are left out. */
export function refusal({ options }: Definition, value: unknown, why: string, details?: string): Refusal {
  if (options.secret) return new Refusal(`can't take that secret value: ${why}`);
  return new Refusal(`can't be ${show(value)}: ${details ?? why}`);
}

function ask<Answer>(
  definition: Definition,
  value: unknown,
  who: string,
  question: () => Answer,
): Awaited<Answer> {
  let answer: Answer;
  try {
    answer = question();
  } catch (error) {
    throw refusal(definition, value, `its ${who} threw`, `its ${who} threw ${error}`);
  }
  if (!(answer instanceof Promise)) return answer as Awaited<Answer>;
  answer.catch(() => {});
  throw refusal(
    definition,
    value,
    `its ${who} answered with a promise, and an assignment can't wait for one`,
  );
}

function applySchema(definition: Definition, schema: Schema, given: Held): Held {
  const { value, issues } = ask(definition, given.value, 'schema', () =>
    schema['~standard'].validate(given.read()),
  );
  if (issues) throw refusal(definition, given.value, 'its schema refuses it', describeIssues(issues));
  return new Held(value);
}

function checkShape(definition: Definition, value: unknown): void {
  const wanted = shapeOf(definition.value);
  if (wanted === 'null' || wanted === 'undefined') return;
  if (shapeOf(value) !== wanted) {
    const why = definition.isRequired ? '' : ', like its default';
    throw refusal(definition, value, `it must be ${NAMES[wanted] ?? `a ${wanted}`}${why}`);
  }
}

/** The value that the constant takes when it is given this one. A schema may change it. Throws a `Refusal`. */
export function validate(definition: Definition, given: Held): Held {
  if (definition.kind !== 'assignable') return given;
  const { schema, check } = definition.options;
  if (!schema) checkShape(definition, given.value);
  const held = schema ? applySchema(definition, schema, given) : given;
  if (check && !ask(definition, held.value, 'check', () => check(held.read()))) {
    throw refusal(definition, held.value, 'its check refuses it');
  }
  return held;
}

/** Validates the readings of one text in turn, and takes the first that passes. A refusal tells of the first two. */
export function validateFirst(definition: Definition, readings: unknown[]): Held {
  const reasons = new Set<string>();
  for (const reading of readings) {
    try {
      return validate(definition, new Held(reading));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reasons.add(error.message);
    }
  }
  throw new Refusal([...reasons].slice(0, 2).join('; and it '));
}
