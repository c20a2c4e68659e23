import type { Entry } from '@tapstack/contracts';
import { type Failure, isFailure } from '@tapstack/inlined/failures';

/** A failure, with what led up to it since the failure before. */
export interface Incident {
  failure: Failure;
  when: string | undefined;
  notes: string[];
}

export interface Incidents {
  incidents: Incident[];
  /** The notes after the last failure. */
  notes: string[];
}

export function incidentsOf(entries: Entry[]): Incidents {
  const incidents: Incident[] = [];
  let when: string | undefined;
  let notes: string[] = [];
  for (const entry of entries) {
    if (entry.kind === 'when') when = entry.text;
    else if (entry.kind === 'note') notes.push(entry.text);
    else if (isFailure(entry)) {
      incidents.push({ failure: entry, when, notes });
      notes = [];
    }
  }
  return { incidents, notes };
}

/** The first `most` failed checks and the first `most` errors, so that a flood of checks hides no throw. */
export function firstIncidents(incidents: Incident[], most: number): Incident[] {
  const seen = { check: 0, error: 0 };
  return incidents.filter(({ failure }) => ++seen[failure.kind] <= most);
}
