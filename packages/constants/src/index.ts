export type { Store } from '@tapstack/contracts';
export { assignables } from './assignables.js';
export { defineConstants } from './define-constants.js';
export type {
  Assignable,
  AssignableOptions,
  ConstantOptions,
  RequiredOptions,
  Settable,
  Unassignable,
} from './definitions.js';
export { assignable, computed, fixed, lazy, lookup, required } from './definitions.js';
export type { EnvOptions } from './environment/read-environment.js';
export type { ConstantsErrorCode } from './errors.js';
export { ConstantsError } from './errors.js';
export type { FileStoreOptions } from './file/file-store.js';
export { fileStore } from './file/file-store.js';
export type { Constants, Override, SheetRow } from './types.js';
