import { fileLabel } from '@tapstack/inlined/file-identity';
import type { Target } from '../projects/project.js';

/** The lines of `--why`: for each file, what made it run and why it can't be cached. */
export class Explanations {
  readonly #parts = new Map<string, string[]>();

  add({ key }: Target, text: string): void {
    this.#parts.set(key, [...(this.#parts.get(key) ?? []), text]);
  }

  /** @param otherwise For a target of which nothing was said. */
  text(targets: readonly Target[], otherwise: string): string {
    const lines = targets.map(
      ({ file, project, key }) =>
        `  ${fileLabel({ file, project: project.name })}: ${this.#parts.get(key)?.join('; ') ?? otherwise}`,
    );
    return ['Why', ...lines].join('\n');
  }
}
