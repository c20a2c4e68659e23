const FOR_THE_HOST = /^--(?:inspect|watch|cpu-prof)/;
const TAKES_VALUE = /^--(?:inspect-port|watch-path|cpu-prof-\w+)$/;

/** Flags given to Node itself, such as --expose-gc, are meant for the tests. */
export function inheritedNodeArgs(): string[] {
  return process.execArgv.filter(
    (word, index, words) => !FOR_THE_HOST.test(word) && !TAKES_VALUE.test(words[index - 1] ?? ''),
  );
}
