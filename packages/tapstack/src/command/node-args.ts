/** Flags given to Node itself, such as --expose-gc, are meant for the tests. */
export function inheritedNodeArgs(): string[] {
  return process.execArgv.filter((flag) => !/^--(?:inspect|watch|cpu-prof)/.test(flag));
}
