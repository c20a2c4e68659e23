// For the threads in which tapstack's own front ends compile. Nothing here is a promise to other callers.
export { CompilerInputs } from './inputs/compiler-inputs.js';
