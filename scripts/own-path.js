// Stands in for CommonJS's two names in the ES module builds.
export const __filename = /* @__PURE__ */ (() => import.meta.filename)();
export const __dirname = /* @__PURE__ */ (() => import.meta.dirname)();
