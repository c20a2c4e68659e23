// Vitest's defaults, by major version.

export const DEFAULT_INCLUDE = ['**/*.{test,spec}.?(c|m)[jt]s?(x)'];

const TOOL_CONFIGS =
  '**/{karma,rollup,webpack,vite,vitest,jest,ava,babel,nyc,cypress,tsup,build,eslint,prettier}.config.*';

export function defaultExclude(major: number): string[] {
  if (major > 3) return ['**/node_modules/**', '**/.git/**'];
  return [
    '**/node_modules/**',
    '**/dist/**',
    '**/cypress/**',
    '**/.{idea,git,cache,output,temp}/**',
    TOOL_CONFIGS,
  ];
}

export function defaultCoverageExclude(major: number): string[] {
  if (major > 3) return [];
  return [
    ...['coverage/**', 'dist/**', '**/node_modules/**', '**/[.]**', 'packages/*/test?(s)/**', '**/*.d.ts'],
    ...['cypress/**', 'test?(s)/**', 'test?(-*).?(c|m)[jt]s?(x)', '**/__tests__/**', TOOL_CONFIGS],
    '**/*{.,-}{test,spec,bench,benchmark}?(-d).?(c|m)[jt]s?(x)',
    '**/vitest.{workspace,projects}.[jt]s?(on)',
  ];
}

export const DEFAULT_COVERAGE_REPORTERS = ['text', 'html', 'clover', 'json'];
export const DEFAULT_FAKE_TIMERS = { loopLimit: 10_000, shouldClearNativeTimers: true };
