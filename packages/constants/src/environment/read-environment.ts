import type { Cell } from '../cell.js';
import type { Changes } from '../changes.js';
import { allOrNothing, ConstantsError, checkOptions, invalidArgument } from '../errors.js';
import { absolutePath, readTextFileSync } from '../file/text-file.js';
import { placeIn } from '../place.js';
import { validateFirst } from '../validate.js';
import { readingsOf } from './convert.js';
import { parseEnvFile } from './parse-env-file.js';

/** The options of `$loadEnv`. */
export interface EnvOptions {
  /** What stands before each name, with its underscore: `LEDGER_`. */
  prefix?: string;
  /** Variables to read in place of `process.env`. Beside `file`, they beat the file's. */
  env?: Record<string, string | undefined>;
  /** A `.env` file to read in place of `process.env`. */
  file?: string | URL;
  /** Takes a missing file for an empty one. */
  optional?: boolean;
}

interface Found {
  text: string;
  label(): string;
}

/** `pageSize` is `PAGE_SIZE`, and `apiURLPath` is `API_URL_PATH`. */
function variableOf(name: string): string {
  return name
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[^\p{L}\p{N}]/gu, '_')
    .toUpperCase();
}

function fileSource(file: string | URL, optional: boolean): (variable: string) => Found | undefined {
  const path = absolutePath(file, 'The option `file`');
  const content = readTextFileSync(path);
  if (!content && !optional) {
    throw new ConstantsError(
      'STORE_READ_FAILED',
      `${path} does not exist. Create it, or pass { optional: true }.`,
    );
  }
  const source = content?.text.replace(/\r\n?/g, '\n') ?? '';
  const variables = parseEnvFile(path, source);
  return (variable) => {
    const found = variables.get(variable);
    return found && { text: found.text, label: () => `${placeIn(path, source, found.offset)}: ${variable}` };
  };
}

export function readEnvironment(changes: Changes, cells: Cell[], options: EnvOptions): void {
  checkOptions('$loadEnv()', options, ['prefix', 'env', 'file', 'optional']);
  const { prefix = '', file, optional = false, env = file === undefined ? process.env : {} } = options;
  const inFile = file === undefined ? undefined : fileSource(file, optional);

  const owners = new Map<string, Cell>();
  const found: [Cell, Found][] = [];
  for (const cell of cells) {
    const variable = prefix + variableOf(cell.name);
    const other = owners.get(variable);
    if (other)
      throw invalidArgument(
        `${other.name} and ${cell.name} would both be read from ${variable}. Rename one.`,
      );
    owners.set(variable, cell);
    cell.variable = variable;
    const text = env[variable];
    const inEnv = text === undefined ? undefined : { text: String(text), label: () => variable };
    // `NAME=` is how a template leaves a value to fill in, and how CI passes a secret that isn't set.
    const source = [inEnv, inFile?.(variable)].find(
      (each) => each && (each.text || !cell.definition.isRequired),
    );
    if (source) found.push([cell, source]);
  }

  const values = allOrNothing(
    'Nothing was loaded from the environment.',
    found,
    ([, { label }]) => label(),
    ([cell, { text }]) => [cell, validateFirst(cell.definition, readingsOf(cell, text))] as const,
  );
  changes.apply(cells, () => {
    for (const [cell, held] of values) cell.environment = held;
  });
}
