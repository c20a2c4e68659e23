// Finds the places where a statement compares a column with a plain value, or writes one to it.
import { nameOf, wordOf } from '../../../statement/names.js';
import type { Token } from '../../../statement/tokens.js';

/** Each number is the index of a token. */
export interface Comparison {
  column: number;
  /** Where the column's name starts, with its table's. */
  start: number;
  /** The last token of the comparison. */
  end: number;
  /** `=`, `<>`, `<`, `<=`, `>`, `>=`, `between`, `in` or `not in`. */
  operator: string;
  values: number[];
}

export interface Assignment {
  /** Its name, or its position in the table. */
  column: string | number;
  value: number;
}

const OPERATORS = new Map(Object.entries({ '=': '=', '==': '=', '<>': '<>', '!=': '<>' }));
for (const operator of ['<', '<=', '>', '>=']) OPERATORS.set(operator, operator);

const BEFORE_OPERAND = /^(?:where|and|or|not|on|when|having|\()$/;
/** These would take the value before the comparison does. */
const BINDS_TIGHTER = /^(?:[-+*/%|&<>]|collate$)/;

export const isValue = (token: Token | undefined): boolean =>
  /^(?:\?$|'|\.?\d[\d.]*$)/.test(token?.text ?? '');

function valuesAfter(
  tokens: Token[],
  at: number,
): Pick<Comparison, 'operator' | 'values' | 'end'> | undefined {
  const negated = wordOf(tokens[at]) === 'not';
  const next = negated ? at + 1 : at;
  const word = wordOf(tokens[next]);
  if (word === 'between' && wordOf(tokens[next + 2]) === 'and')
    return { operator: word, values: [next + 1, next + 3], end: next + 3 };
  if (word === 'in' && tokens[next + 1]?.text === '(') {
    const values = [next + 2];
    let end = next + 3;
    for (; tokens[end]?.text === ','; end += 2) values.push(end + 1);
    return tokens[end]?.text === ')' ? { operator: negated ? 'not in' : word, values, end } : undefined;
  }
  const operator = negated ? undefined : OPERATORS.get(word);
  return operator ? { operator, values: [next + 1], end: next + 1 } : undefined;
}

/** Comparisons of the form `column = value`. Those in the list of results stay, since their text is their name. */
export function comparisonsIn(tokens: Token[]): Comparison[] {
  const found: Comparison[] = [];
  let depth = 0;
  let inResults = false;
  for (const [column, token] of tokens.entries()) {
    const word = wordOf(token);
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    if (depth === 0 && /^(?:select|returning|from|where)$/.test(word))
      inResults = word === 'select' || word === 'returning';
    if (inResults || nameOf(token) === undefined) continue;
    const start = tokens[column - 1]?.text === '.' ? column - 2 : column;
    const rest = BEFORE_OPERAND.test(wordOf(tokens[start - 1])) ? valuesAfter(tokens, column + 1) : undefined;
    if (rest?.values.every((at) => isValue(tokens[at])) && !BINDS_TIGHTER.test(wordOf(tokens[rest.end + 1])))
      found.push({ column, start, ...rest });
  }
  return found;
}

function insertedValues(tokens: Token[]): Assignment[] {
  const into = tokens.findIndex((token) => wordOf(token) === 'into');
  const values = tokens.findIndex((token, at) => at > into && /^(?:values|select)$/.test(wordOf(token)));
  if (into < 0 || wordOf(tokens[values]) !== 'values') return [];
  const open = tokens.findIndex(({ text }, at) => at > into && text === '(');
  const names = tokens.slice(open, values).flatMap((token) => nameOf(token) ?? []);
  const found: Assignment[] = [];
  for (let at = values + 1, depth = 0, position = 0; at < tokens.length; at++) {
    const { text } = tokens[at] as Token;
    if (depth === 0 && text !== '(' && text !== ',') break;
    depth += text === '(' ? 1 : text === ')' ? -1 : 0;
    if (depth !== 1 || (text !== '(' && text !== ',')) continue;
    position = text === '(' ? 0 : position + 1;
    if (isValue(tokens[at + 1]) && /^[,)]$/.test(wordOf(tokens[at + 2])))
      found.push({ column: names[position] ?? position, value: at + 1 });
  }
  return found;
}

/** The plain values in `insert … values` and in `set column = value`. */
export function assignmentsIn(tokens: Token[]): Assignment[] {
  const found = insertedValues(tokens);
  let depth = 0;
  let inSet = false;
  for (const [at, token] of tokens.entries()) {
    const word = wordOf(token);
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    if (depth > 0) continue;
    if (/^(?:set|from|where|returning)$/.test(word)) inSet = word === 'set';
    const column = inSet && (word === 'set' || word === ',') ? nameOf(tokens[at + 1]) : undefined;
    const alone = /^(?:|,|from|where|returning|on|order|limit)$/.test(wordOf(tokens[at + 4]));
    if (column !== undefined && isValue(tokens[at + 3]) && alone) found.push({ column, value: at + 3 });
  }
  return found;
}
