import { startCoverage } from '@tapstack/instrument';
import type { Loader } from '@tapstack/loader/internal';
import type { CreateExtension } from '../extension.js';

/** Counts what runs of the project's code. */
export const createExtension: CreateExtension = () => {
  const counters = new Map<Loader, { take(): unknown }>();
  return {
    start(loader) {
      counters.set(loader, startCoverage(loader));
    },
    collect: ({ loader }) => counters.get(loader)?.take(),
  };
};
