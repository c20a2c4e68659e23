// Stands in for `import.meta.url` in the CommonJS builds. The bundlers' own stand-ins go wrong in a folder with
// `#` in its name, and in a process where a test has defined `document`.
import { 'process.getBuiltinModule' as getBuiltinModule } from './built-in-modules.js';

export const ownUrl = /* @__PURE__ */ (() => getBuiltinModule('node:url').pathToFileURL(__filename).href)();
