import assert from 'node:assert/strict';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import fc from 'fast-check';
import { test } from 'uvu';
import { inlineMap } from '../src/stack/inline-map.js';
import { SourceMaps } from '../src/stack/source-map.js';

test('look-ups in any order agree with a full decoding', () => {
  const segment = fc.tuple(fc.nat(80), fc.constant(0), fc.nat(5000), fc.nat(300));
  const line = fc.uniqueArray(segment, { minLength: 1, maxLength: 5, selector: ([column]) => column });
  const queries = fc.array(fc.tuple(fc.nat(), fc.nat(90)), { minLength: 20, maxLength: 40 });
  const property = fc.property(
    fc.array(line, { minLength: 1, maxLength: 70, size: 'max' }),
    queries,
    (lines, asked) => {
      for (const segments of lines) segments.sort(([first], [second]) => first - second);
      const reader = new SourceMaps([encode(lines)]);
      for (const [any, column] of asked) {
        const index = any % lines.length;
        const wanted = lines[index].findLast(([generated]) => generated <= column) ?? lines[index][0];
        assert.deepEqual(reader.find(index + 1, column + 1), {
          line: wanted[2] + 1,
          column: wanted[3] + 1,
        });
      }
    },
  );
  fc.assert(property, { seed: 1 });
});

test("a debugger's map leads through every step", () => {
  const comment = inlineMap('/a b.ts', 'text', [encode([[], [[4, 0, 0, 2]]]), encode([[[2, 0, 7, 9]]])]);
  const map = JSON.parse(Buffer.from(comment.split('base64,')[1], 'base64').toString());
  assert.match(map.sources[0], /^file:.*a%20b\.ts$/);
  assert.deepEqual([map.sourcesContent, decode(map.mappings)], [['text'], [[], [[4, 0, 7, 9]]]]);
});

test.run();
