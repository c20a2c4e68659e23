import { createRequire } from 'node:module';
import { join } from 'node:path';
import { SqlError } from '../errors.js';

/** The file of an optional peer: beside this package, or else in the project that is running. */
export function findPackage(name: string): string | undefined {
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // Not installed there.
    }
  }
  return undefined;
}

export function driverMissing(database: string, name: string): SqlError {
  return new SqlError(
    'SQL_DRIVER_MISSING',
    `${database} needs the package "${name}", which is not installed. Run: npm install ${name}`,
  );
}

export function loadPackage<Module>(database: string, name: string): Module {
  const file = findPackage(name);
  if (!file) throw driverMissing(database, name);
  return createRequire(import.meta.url)(file);
}
