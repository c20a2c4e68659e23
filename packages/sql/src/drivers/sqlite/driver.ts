import { join } from 'node:path';
import { sqlite } from '../../dialects/sqlite.js';
import type { Driver } from '../driver.js';
import { readAddress } from './address.js';
import { SqliteConnection } from './connection.js';
import { TemporaryFolder } from './temporary-folder.js';

export function sqliteDriver(url: string): Driver {
  const settings = readAddress(url);
  const name = `sqlite:${settings.path}`;
  const quickReads = new Set<string>();
  let folder: TemporaryFolder | undefined;
  return {
    name,
    dialect: sqlite,
    async connect(signal) {
      // A file, so that all connections share the data and it survives the kill that cancels a statement.
      if (settings.temporary) folder ??= new TemporaryFolder();
      const connection = new SqliteConnection(name, quickReads);
      const abort = (): void => void connection.close();
      signal.addEventListener('abort', abort);
      try {
        await connection.open(folder ? { ...settings, path: join(folder.path, 'memory.db') } : settings);
        return connection;
      } finally {
        signal.removeEventListener('abort', abort);
      }
    },
    isQuickRead: (text) => quickReads.has(text),
    async close() {
      folder?.remove();
    },
  };
}
