import { callingFile, captureSite, type Site } from '../../problems/sites.js';

type Listener = (...args: unknown[]) => unknown;
const events: NodeJS.EventEmitter = process;

/**
 * Gives the function that ends a file's hold on `process`: it removes the listeners that the project added,
 * which would hold its modules and act in later files, and gives back those that wait for the exit.
 */
export function trackListeners(isFresh: (file: string) => boolean): () => Listener[] {
  let added: { event: string | symbol; listener: Listener; site: Site }[] = [];
  events.on('newListener', function onNew(event, listener) {
    added.push({ event, listener, site: captureSite(6, onNew) });
  });
  return () => {
    const projects = added.filter(
      ({ event, listener, site }) =>
        events.listeners(event).includes(listener) && isFresh(callingFile(site) ?? ''),
    );
    added = [];
    for (const { event, listener } of projects) events.off(event, listener);
    return projects.filter(({ event }) => event === 'exit').map(({ listener }) => listener);
  };
}
