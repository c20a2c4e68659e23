/** Which of our packages each one may import, by folder. All may import `inlined`, and a private one without a row may import all. */
export const allowed: Record<string, readonly string[]> = {
  contracts: [],
  inlined: ['contracts'],
  tap: ['contracts'],
  assert: ['contracts'],
  mock: ['contracts', 'assert'],
  clock: ['contracts'],
  snapshot: ['contracts', 'assert'],
  refs: ['contracts'],
  constants: ['contracts'],
  sql: ['contracts'],
  xml: [],
  loader: [],
  instrument: ['loader'],
  runner: ['contracts', 'tap', 'loader', 'instrument'],
  report: ['contracts', 'tap', 'xml'],
  tapstack: ['contracts', 'tap', 'assert', 'mock', 'clock', 'snapshot', 'refs', 'xml', 'runner', 'report'],
};
