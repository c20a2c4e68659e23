import type { Detail } from '@tapstack/contracts';
import { asPath } from '@tapstack/inlined/stack-frames';
import { capped } from './thrown.js';

const { relative, isAbsolute, sep } = process.getBuiltinModule('node:path');

const LONGEST_DETAIL = 100_000;
const DETAIL_KEYS = ['place', 'path', 'found', 'wanted', 'diff', 'hint', 'stack'] as const;

/** A path or a place as reports give it: relative to the root, with forward slashes. */
export function fromRoot(root: string, place: string): string {
  const path = asPath(place);
  if (sep === '/' && path.startsWith(`${root}/`) && !path.includes('/.')) return path.slice(root.length + 1);
  return isAbsolute(path) ? relative(root, path).replaceAll(sep, '/') : path;
}

/** A copy of a detail that survives JSON and has a limited size, whatever a plugin handed over. */
export function portable(root: string, detail: Detail): Detail {
  const copy: Detail = {};
  for (const key of DETAIL_KEYS) {
    if (detail[key] !== undefined) copy[key] = capped(String(detail[key]), LONGEST_DETAIL);
  }
  if (copy.place) copy.place = fromRoot(root, copy.place);
  return copy;
}
