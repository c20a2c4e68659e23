export type { Mutant, MutantKind } from './mutation/mutant.js';
export { findMutants } from './mutation/plan.js';
export type { MutatedModule, Switches } from './mutation/plugin.js';
export { mutationPlugin } from './mutation/plugin.js';
