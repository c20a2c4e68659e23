// Stands in for `process.getBuiltinModule` in the builds, since a test may replace or delete it. A worker wraps
// that function to learn what tests import, and keeps Node's own under this symbol.
const getBuiltinModule = /* @__PURE__ */ (() =>
  process[Symbol.for('tapstack.getBuiltinModule')] ?? Reflect.get(process, 'getBuiltinModule'))();

export { getBuiltinModule as 'process.getBuiltinModule' };
