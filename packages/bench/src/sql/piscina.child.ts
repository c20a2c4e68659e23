// What a user of Piscina would write: a connection and a prepared statement for each thread.
import { createRequire } from 'node:module';
import { workerData } from 'node:worker_threads';
import type { Libsql } from './peer-types.js';

const { libsql, file, text } = workerData as { libsql: string; file: string; text: string };
const Database: Libsql = createRequire(import.meta.url)(libsql);
const statement = new Database(file).prepare(text);

export default (binds: unknown[]): unknown[] => statement.all(binds);
