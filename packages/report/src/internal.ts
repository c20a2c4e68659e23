// For tapstack's own packages of the same version only. Nothing here is a promise to other callers.
export { command as githubCommand, inRepository } from './github/annotations.js';
export { writing } from './output/file.js';
export type { Terminal } from './output/output.js';
export { standardOutput } from './output/standard.js';
export { counted } from './text/counted.js';
export type { Palette } from './text/palette.js';
export { palette } from './text/palette.js';
export { safeJson } from './text/safe-json.js';
export { oneLine, shortened, visible } from './text/visible.js';
export { clipped } from './text/width.js';
