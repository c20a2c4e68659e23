import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { childProcesses } from '../child-processes.js';

/** Where unixODBC looks, as Debian, Homebrew and a build from source install it. */
function iniFiles(): string[] {
  const { ODBCINI, ODBCSYSINI } = process.env;
  const folders = ODBCSYSINI ? [ODBCSYSINI] : ['/etc', '/opt/homebrew/etc', '/usr/local/etc'];
  return [ODBCINI || join(homedir(), '.odbc.ini'), ...folders.map((folder) => join(folder, 'odbc.ini'))];
}

function inIniFile(file: string, source: string): string | undefined {
  let section = '';
  for (const line of readFileSync(file, 'utf8').split('\n')) {
    section = /^\s*\[(.*)\]/.exec(line)?.[1]?.trim() ?? section;
    const driver = /^\s*driver\s*=(.*)/i.exec(line)?.[1];
    if (driver && section.toLowerCase() === source.toLowerCase()) return driver.trim();
  }
  return undefined;
}

function inRegistry(root: string, source: string): string | undefined {
  const args = ['query', `${root}\\Software\\ODBC\\ODBC.INI\\ODBC Data Sources`, '/v', source];
  const output = childProcesses().execFileSync('reg', args, { stdio: 'pipe', windowsHide: true });
  return /REG_SZ\s+(.+)/.exec(String(output))?.[1];
}

/** The name or file of a DSN's driver. The dialect has to be known before the first connection is. */
export function driverOfSource(source: string): string | undefined {
  const windows = process.platform === 'win32';
  for (const place of windows ? ['HKCU', 'HKLM'] : iniFiles()) {
    try {
      const driver = windows ? inRegistry(place, source) : inIniFile(place, source);
      if (driver) return driver;
    } catch {
      // It is not defined there.
    }
  }
  return undefined;
}
