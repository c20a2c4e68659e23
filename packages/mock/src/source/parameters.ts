import { readParameters } from '@tapstack/assert/internal';
import { memoized } from '../process-state.js';

/** The names in a function's source. A rest parameter keeps its dots. */
export const parametersOf = memoized('parameters', readParameters);

/** What the sentences call the argument at this index. */
export function nameOfArgument(parameters: readonly string[], index: number): string {
  const last = parameters.length - 1;
  const rest = parameters[last];
  if (index >= last && rest?.[0] === '.') return `${rest.slice(3)}[${index - last}]`;
  return parameters[index] || `parameter ${index + 1}`;
}
