import type { Definition } from './definitions.js';
import { ConstantsError, Refusal } from './errors.js';
import { Held } from './held.js';
import { validate } from './validate.js';
import { View } from './view.js';

export type Source =
  'override' | 'assignment' | 'environment' | 'store' | 'default' | 'function' | 'not loaded' | 'missing';

/** One constant's part of an override. */
export interface Overlay {
  held: Held;
  /** The lazy constants and lookups that were worked out from it, and so end with it. */
  dependents: Set<Cell>;
}

/** The last assignment or reset, for `$save`. */
export interface Edit {
  /** As it was assigned, so that a schema which changes values does so once. Absent for a reset. */
  given: Held | undefined;
  savedTo: Set<unknown>;
}

/** A lookup's function while it runs. */
export interface Load {
  cell: Cell;
  result: Promise<Held> | undefined;
  waitsOn: Set<Load>;
}

/** One constant: its definition and the values that compete for it. */
export class Cell {
  readonly name: string;
  readonly definition: Definition;
  readonly view: View;
  overlays: Overlay[] = [];
  assigned: Held | undefined;
  environment: Held | undefined;
  stored: Held | undefined;
  /** The default, or what a lazy constant's or a lookup's function gave. */
  base: Held | undefined;
  /** The overrides from which `base` was worked out. */
  dependsOn = new Set<Overlay>();
  edit: Edit | undefined;
  load: Load | undefined;
  /** The environment variable in which `$loadEnv` last looked for it. */
  variable: string | undefined;

  constructor(name: string, definition: Definition, read: (cell: Cell) => unknown) {
    this.view = new View(() => read(this));
    this.name = name;
    this.definition = definition;
    if (!definition.get && !definition.isRequired) {
      const advice =
        definition.value === undefined ? ' For a constant without a default, use required().' : '';
      this.base = this.accept(definition.value, `The default of ${name}`, advice);
    }
    this.refresh();
  }

  get held(): Held | undefined {
    return this.overlays.at(-1)?.held ?? this.assigned ?? this.environment ?? this.stored ?? this.base;
  }

  get source(): Source {
    if (this.overlays.length > 0) return 'override';
    if (this.assigned) return 'assignment';
    if (this.environment) return 'environment';
    if (this.stored) return 'store';
    if (this.definition.isRequired) return 'missing';
    if (!this.definition.get) return 'default';
    return this.base || this.definition.kind === 'computed' ? 'function' : 'not loaded';
  }

  accept(value: unknown, subject = this.name, advice = ''): Held {
    try {
      return validate(this.definition, new Held(value));
    } catch (error) {
      throw error instanceof Refusal
        ? new ConstantsError('CONSTANT_REFUSED', `${subject} ${error.message}.${advice}`)
        : error;
    }
  }

  /** To be called after each change. */
  refresh(): void {
    const { held } = this;
    const isPlain =
      this.definition.kind !== 'lookup' && this.overlays.length === 0 && this.dependsOn.size === 0;
    if (isPlain && held?.isShareable) this.view.show(held.value);
    else this.view.hide();
  }
}
