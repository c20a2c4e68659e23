import { readFileSync } from 'node:fs';

/** The page's `ts` blocks, without those that are marked as fragments. */
export function examplesIn(page: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(/^```ts\n([\s\S]*?)^```$/gm)].map(([, code = '']) => code);
}
