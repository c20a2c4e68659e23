import { remembered } from '../process-state.js';
import { getPrototypeOf, realOf, sourceOf } from '../reflection.js';
import { isClassSource, isName, nesting, type Token, Tokens, tokenize } from './tokens.js';

/** Reads up to the end of the first parameter list. A destructured parameter gets an empty name. */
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

function readParameters(fn: object): readonly string[] {
  const real = realOf(fn);
  if (real !== fn) return parametersOf(real);
  const source = sourceOf(fn);
  if (!isClassSource(source)) return readList(tokenize(source));
  const tokens = new Tokens(source);
  const start = tokens.constructorParameters();
  const own = start === undefined ? [] : readList(tokens.slice(start));
  // A compiler that moves initialisers into a constructor of its own making hands the arguments on.
  const inherits = start === undefined || /super\(\.\.\.(?:arguments|args)\)/.test(source);
  const parent = getPrototypeOf(fn);
  return inherits && typeof parent === 'function' ? parametersOf(parent) : own;
}

/** The names in a function's source. A rest parameter keeps its dots. */
export const parametersOf = remembered('parameters', readParameters);

/** What the sentences call the argument at this index. */
export function nameOfArgument(parameters: readonly string[], index: number): string {
  const last = parameters.length - 1;
  const rest = parameters[last];
  if (index >= last && rest?.[0] === '.') return `${rest.slice(3)}[${index - last}]`;
  return parameters[index] || `parameter ${index + 1}`;
}
