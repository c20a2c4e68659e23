// Injected into the code that runs beside the tests. Under Jest's rules a test file has a `process` of its own,
// and a page hides or replaces the others, so these names have to mean Node's whatever the globals are.
export const process = /* @__PURE__ */ globalThis.process.getBuiltinModule('node:process');
export const TextDecoder = /* @__PURE__ */ (() => process.getBuiltinModule('node:util').TextDecoder)();
export const TextEncoder = /* @__PURE__ */ (() => process.getBuiltinModule('node:util').TextEncoder)();
export const URL = /* @__PURE__ */ (() => process.getBuiltinModule('node:url').URL)();
// Zone.js and React Native put another in its place.
// biome-ignore lint/suspicious/noShadowRestrictedNames: that is its purpose
export const Promise = /* @__PURE__ */ (() => globalThis.Promise)();
