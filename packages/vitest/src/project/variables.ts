import type { ProjectOptions } from './options.js';

/** Sets what Vitest sets before it reads a config. */
export function announceVitest(): void {
  process.env.TEST = 'true';
  process.env.VITEST = 'true';
  process.env.NODE_ENV ??= 'test';
}

/** Sets the variables that Vite and the `.env` files give to a project's code, where they aren't set already. */
export function applyDefaultVariables({ env }: ProjectOptions): void {
  const isProduction = process.env.NODE_ENV === 'production';
  const defaults = { PROD: isProduction ? '1' : '', DEV: isProduction ? '' : '1', ...env.defaults };
  for (const [name, value] of Object.entries(defaults)) process.env[name] ??= value;
}
