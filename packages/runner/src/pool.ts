// For the `tapstack` command only: the least that it has to load before it can start a worker.
export { cacheFolder } from './host/cache-folder.js';
export { Pool } from './host/pool/pool.js';
