import { aFile, aRun, aTest, fail, pass } from './runs.js';

/** Five checks a test, and every hundredth test fails. */
export function largeRun(files: number, testsEach: number) {
  const order = (number: number) => {
    const entries = [1, 2, 3, 4, 5].map((line) => pass(`We price line ${line} of the order`));
    if (number % 100 === 0) entries.push(fail('We add up', { diff: '- 1\n+ 2' }));
    return aTest(`prices order #${number}.`, entries, { groups: ['orders'] });
  };
  const file = (at: number) =>
    aFile(
      `src/${String(at).padStart(5, '0')}.test.ts`,
      Array.from({ length: testsEach }, (_, n) => order(at * testsEach + n)),
    );
  return aRun(Array.from({ length: files }, (_, at) => file(at)));
}
