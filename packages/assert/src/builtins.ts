// Taken now, because a test may fake them later. An `import` would also wake every lazy export of both modules.
export const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
export const { inspect, types } = process.getBuiltinModule('node:util');
