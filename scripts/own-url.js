// Stands in for `import.meta.url` in the CommonJS builds. The bundlers' own stand-ins go wrong in a folder with
// `#` in its name, and in a process where a test has defined `document`.
export const ownUrl = /* @__PURE__ */ (() =>
  process.getBuiltinModule('node:url').pathToFileURL(__filename).href)();
