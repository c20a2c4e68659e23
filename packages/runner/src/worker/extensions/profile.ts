import type { Profiler } from 'node:inspector';
import { asPath } from '@tapstack/inlined/stack-frames';
import type { Loader } from '@tapstack/loader/internal';
import { stringify } from '../../platform/originals.js';
import { fromRoot } from '../../problems/places.js';
import type { WorkerExtension } from '../extension.js';

const { mkdirSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { dirname } = process.getBuiltinModule('node:path');

/** Starts V8's profiler. Gives the function that stops it and saves the profile, with the source's lines. */
function startProfile(loader: Loader): (path: string) => void {
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connect();
  session.post('Profiler.enable');
  session.post('Profiler.start');
  return (path) => {
    let profile: Profiler.Profile | undefined;
    // A session on its own thread answers before post() returns.
    session.post('Profiler.stop', (_, result) => {
      profile = result?.profile;
    });
    session.disconnect();
    for (const node of profile?.nodes ?? []) {
      const frame = node.callFrame;
      const file = asPath(frame.url);
      if (!file || file.startsWith('node:') || !loader.isProjectFile(file)) continue;
      frame.lineNumber = loader.originalLine(file, frame.lineNumber + 1, frame.columnNumber + 1) - 1;
      for (const tick of node.positionTicks ?? []) tick.line = loader.originalLine(file, tick.line, 1);
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, stringify(profile));
  };
}

/** Writes a CPU profile of each file. */
export function profiles(): WorkerExtension {
  let save: ((path: string) => void) | undefined;
  return {
    beforeFile({ loader }) {
      save = startProfile(loader);
    },
    afterFile({ settings, path, finishedBefore }) {
      const name = fromRoot(settings.root, path).replaceAll('../', '__/');
      const part = finishedBefore > 0 ? `.from-${finishedBefore + 1}` : '';
      save?.(`${settings.profileFolder}/${name}${part}.cpuprofile`);
    },
  };
}
