import { unpatched } from '../values/marks.js';
import { isClassSource, isName, nesting, type Token, Tokens, tokenize } from './tokens.js';

const { toString: sourceOf } = Function.prototype;

/** Reads up to the end of the first parameter list. */
function readList(tokens: Iterable<Token>): string[] {
  const names: string[] = [];
  let depth = 0;
  let inList = false;
  let previous = '';
  for (const { text } of tokens) {
    if (depth === 0 && text === '=>') return [previous];
    if (depth === 0 && text === '(') inList = true;
    else if (inList && depth === 1) {
      if (text === ')') break;
      if (previous === '...') names.push(isName(text) ? `...${text}` : '');
      else if ((previous === '(' || previous === ',') && text !== '...') names.push(isName(text) ? text : '');
    }
    depth += nesting(text);
    previous = text;
  }
  return names;
}

/**
 * The names of a function's parameters, or of a class's constructor's, read from its source. A rest parameter
 * keeps its dots, and a destructured one has an empty name.
 */
export function readParameters(callable: object): string[] {
  const real = unpatched(callable);
  const source = sourceOf.call(real);
  if (!isClassSource(source)) return readList(tokenize(source));
  const tokens = new Tokens(source);
  const start = tokens.constructorParameters();
  const own = start === undefined ? [] : readList(tokens.slice(start));
  // To hold field initialisers, a compiler may add a constructor that only forwards its arguments.
  const inherits =
    start === undefined ||
    (own.every((name) => name === '...args') && /super\(\.\.\.(?:arguments|args)\)/.test(source));
  const parent = Object.getPrototypeOf(real);
  return inherits && typeof parent === 'function' ? readParameters(parent) : own;
}
