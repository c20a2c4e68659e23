// What each operator and method is replaced with.

const bothWays = (...pairs: [string, string][]): [string, string][] =>
  pairs.flatMap(([one, other]): [string, string][] => [
    [one, other],
    [other, one],
  ]);

export const ARITHMETIC = new Map([...bothWays(['+', '-'], ['*', '/']), ['%', '*']]);
export const LOGICAL = new Map([...bothWays(['&&', '||']), ['??', '&&']]);
export const UNARY = new Map([...bothWays(['+', '-']), ['~', '']]);
export const ASSIGNMENT = new Map(
  [...ARITHMETIC, ...LOGICAL, ...bothWays(['<<', '>>'], ['&', '|'])].map(([from, to]) => [
    `${from}=`,
    `${to}=`,
  ]),
);

/** An order is moved by one at its boundary, and negated. */
export const COMPARISON = new Map([
  ['<', ['<=', '>=']],
  ['<=', ['<', '>']],
  ['>', ['>=', '<=']],
  ['>=', ['>', '<']],
  ['==', ['!=']],
  ['!=', ['==']],
  ['===', ['!==']],
  ['!==', ['===']],
]);

export const METHODS = new Map([
  ...bothWays(
    ['startsWith', 'endsWith'],
    ['trimStart', 'trimEnd'],
    ['toLowerCase', 'toUpperCase'],
    ['toLocaleLowerCase', 'toLocaleUpperCase'],
    ['some', 'every'],
    ['min', 'max'],
  ),
  ...['set', 'setUTC'].flatMap((set): [string, string][] => [
    [`${set}Date`, 'setTime'],
    ...bothWays(
      [`${set}FullYear`, `${set}Month`],
      [`${set}Hours`, `${set}Minutes`],
      [`${set}Seconds`, `${set}Milliseconds`],
    ),
  ]),
]);

/** These give the kind of value that they are called on, so the call can be left out. */
export const DROPPED_METHODS = new Set([
  'charAt',
  'filter',
  'reverse',
  'slice',
  'sort',
  'substr',
  'substring',
  'trim',
]);
