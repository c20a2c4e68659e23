/** Node's and tsc's rules for modules, Vitest's, or those of code that Babel has turned into CommonJS. */
export type Semantics = 'node' | 'vite' | 'commonjs';

export interface MockRules {
  /** Whether mocks apply to what a dependency imports, and to `require`. */
  everywhere: boolean;
  /** Whether `resetModules` also drops dependencies and what the factories of mocks gave. */
  resetsAll: boolean;
  /** What a factory gives, unless its mock says otherwise. */
  shape: 'exports' | 'namespace';
}

export const MOCK_RULES: Record<Semantics, MockRules> = {
  node: { everywhere: true, resetsAll: true, shape: 'namespace' },
  vite: { everywhere: false, resetsAll: false, shape: 'namespace' },
  commonjs: { everywhere: true, resetsAll: true, shape: 'exports' },
};
