import { isDependency, parsePlace } from '@tapstack/inlined/stack-frames';
import { decodeLossy, decodeText, encodeText, formatOf, NotTextError } from '@tapstack/inlined/text';
import type { Attempt, Changes } from '../attempt.js';
import { readBytes, updateFile } from '../disk.js';
import { SnapshotError } from '../errors.js';
import { type InlineEdit, type Rewritten, rewriteSource } from './rewrite.js';

/** One call in a source, which may run many times. */
interface CallSite extends Omit<InlineEdit, 'text'> {
  /** Each text that it was given, with the tries that gave it. */
  texts: Map<string, Attempt[]>;
}

interface Source {
  /** As it was first read, which is taken to be what ran. */
  loaded: Buffer | undefined;
  sites: Map<string, CallSite>;
}

function* currentTexts({ texts }: CallSite): Generator<string> {
  for (const [text, attempts] of texts) if (attempts.some(({ isReplaced }) => !isReplaced)) yield text;
}

function editsOf({ sites }: Source): InlineEdit[] {
  return [...sites.values()].flatMap((site) => {
    const [text, other] = currentTexts(site);
    return text === undefined || text === site.stored || other !== undefined ? [] : { ...site, text };
  });
}

function sourceText(path: string, bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    // Writing such a file back would destroy the bytes that could not be read.
    if (!(error instanceof NotTextError)) throw error;
    throw new SnapshotError(
      'SNAPSHOT_INLINE',
      `Inline snapshots can't be written into ${path}: ${error.message}.`,
    );
  }
}

/**
 * Collects the inline snapshots of a run with `--update`, and writes them when the test file ends. Writing sooner
 * would move the lines by which the later calls are found.
 */
export class InlineUpdate {
  readonly #sources = new Map<string, Source>();

  constructor(testFile: string) {
    try {
      // Now, before another run can change it.
      this.#sourceAt(testFile);
    } catch {
      // It is read again, and the error reported, if the file has an inline snapshot.
    }
  }

  /** Notes the text that the call at `place` was given. Throws if it can't be stored there. */
  record(attempt: Attempt, place: string | undefined, call: Omit<InlineEdit, 'line' | 'column'>): void {
    const { text, stored, position } = call;
    const parsed = parsePlace(place ?? '');
    if (!place || !parsed || isDependency(parsed.path)) {
      if (text === stored) return;
      throw new SnapshotError(
        'SNAPSHOT_INLINE',
        "The inline snapshot can't be written, because its call is in no file of the project. Use t.snapshot.",
      );
    }
    const { sites } = this.#sourceAt(parsed.path);
    const site = sites.get(place) ?? {
      line: parsed.line,
      column: parsed.column,
      position,
      stored,
      texts: new Map(),
    };
    sites.set(place, site);
    // A helper that passes its caller's text on has many, and is left alone while each one matches.
    if (text === stored && stored !== site.stored) return;
    if (!site.texts.get(text)?.push(attempt)) site.texts.set(text, [attempt]);
    const [, other] = currentTexts(site);
    if (other === undefined) return;
    throw new SnapshotError(
      'SNAPSHOT_INLINE',
      'This call ran before with another value, and can hold only one. In a loop or a helper, use t.snapshot.',
    );
  }

  /** Rewrites the sources, and gives what changed in each. */
  save(onError: (error: unknown) => void): Map<string, Changes> {
    const changes = new Map<string, Changes>();
    for (const [path, source] of this.#sources) {
      const edits = editsOf(source);
      if (edits.length === 0) continue;
      try {
        const { written, refused } = saveSource(path, source, edits);
        const titles = (areNew: boolean): string[] =>
          written
            .filter(({ stored }) => (stored === undefined) === areNew)
            .map(({ line }) => `the snapshot of line ${line}`);
        changes.set(path, { added: titles(true), changed: titles(false), removed: [] });
        for (const error of refused) onError(error);
      } catch (error) {
        onError(error);
      }
    }
    return changes;
  }

  #sourceAt(path: string): Source {
    const source = this.#sources.get(path) ?? { loaded: readBytes(path), sites: new Map() };
    this.#sources.set(path, source);
    return source;
  }
}

function saveSource(path: string, { loaded }: Source, edits: InlineEdit[]): Rewritten {
  let result: Rewritten = { source: '', written: [], refused: [] };
  updateFile(path, (bytes) => {
    if (!loaded || !bytes) throw new Error('it does not exist');
    result = rewriteSource(path, decodeLossy(loaded), sourceText(path, bytes), edits);
    return encodeText(result.source, formatOf(bytes));
  });
  return result;
}
