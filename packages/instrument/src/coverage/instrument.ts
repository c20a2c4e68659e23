import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { Lines } from '../lines.js';
import type { Plan } from './plan.js';
import { planProbes } from './probes.js';

/** Nothing that is inserted has a line break, so only columns move. Each token gets a mapping of its own. */
function mapOf(source: string, insertions: Plan['insertions']): string {
  const lines = new Lines(source);
  const mappings: SourceMapSegment[][] = [];
  let next = 0;
  let shift = 0;
  for (const { index } of source.matchAll(/[\w$]+|\S/g)) {
    const { line, column } = lines.at(index);
    while (mappings.length < line) {
      mappings.push([]);
      shift = 0;
    }
    for (
      let insertion = insertions[next];
      insertion && insertion[0] <= index;
      insertion = insertions[++next]
    ) {
      if (insertion[0] >= index - column) shift += insertion[1].length;
    }
    mappings[line - 1]?.push([column + shift, 0, line - 1, column]);
  }
  return encode(mappings);
}

/**
 * Counters go into the source, before it is transpiled, so neither types nor generated code can be counted.
 * V8's own block counts would take the statements after a call that threw for ones that ran.
 */
export function instrument(
  file: string,
  source: string,
): { code: string; map: string; size: number } | undefined {
  const plan = planProbes(file, source);
  if (typeof plan === 'string') return undefined;
  const insertions = plan.insertions.sort(([first], [second]) => first - second);
  let code = '';
  let done = 0;
  for (const [offset, text] of insertions) {
    code += source.slice(done, offset) + text;
    done = offset;
  }
  return { code: code + source.slice(done), map: mapOf(source, insertions), size: plan.size };
}
