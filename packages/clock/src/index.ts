export type { ClockOptions } from './arguments.js';
export type { Clock, InstalledClock } from './clock.js';
export { installClock } from './clock.js';
export type { ClockErrorCode } from './errors.js';
export { ClockError } from './errors.js';
export type { ClockTools } from './plugin.js';
export { clock } from './plugin.js';
