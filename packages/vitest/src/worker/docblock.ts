import { VitestProjectError } from '../project/errors.js';

/** What the comments of a test file ask for. Vitest looks for them anywhere in the file. */
export interface Docblock {
  options: object | undefined;
  tags: string[];
}

export function environmentIn(source: string): string | undefined {
  return /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(source)?.[1];
}

export function readDocblock(source: string): Docblock {
  const json = /@(?:vitest|jest)-environment-options\s+(.+)/.exec(source)?.[1]?.replace(/\*\/\s*$/, '');
  const tags = [...source.matchAll(/(?:\/\/|\*)\s*@module-tag\s+([\w/-]+)/g)].map(
    (match) => match[1] as string,
  );
  try {
    return { options: json && JSON.parse(json), tags };
  } catch {
    throw new VitestProjectError(
      'VITEST_INVALID_CONFIG',
      `@vitest-environment-options is not followed by JSON: ${json}`,
    );
  }
}
