import { createHash } from 'node:crypto';

/** Two of these and the tags stay below the 255 bytes that a file's name may take. */
const longestSlug = 96;

function slug(text: string, keep: 'start' | 'end'): string {
  const plain = text.replace(/[^\p{L}\p{N}]+/gu, '-');
  const characters = [...(keep === 'start' ? plain.slice(0, longestSlug) : plain.slice(-longestSlug))];
  while (Buffer.byteLength(characters.join('')) > longestSlug)
    characters[keep === 'start' ? 'pop' : 'shift']();
  return characters.join('').replace(/^-|-$|\p{Cs}/gu, '');
}

export function tagOf(text: string): string {
  return createHash('sha256').update(text, 'utf16le').digest('hex').slice(0, 8);
}

/**
 * The slugs are for people. The tags keep apart the names that a slug, or a disk that ignores case, would
 * confuse, whatever the order in which files end. `repeat` counts the earlier tests of the same name.
 */
export function nameFor(file: string, test: string, repeat: number): string {
  const words = `${slug(file, 'end') || 'run'}--${slug(test, 'start') || 'test'}`;
  return `${words}.${tagOf(file)}-${tagOf(`${repeat} ${test}`)}.tap`;
}

/** The tag of the test file that a result is from, or nothing for a name that `nameFor` didn't make. */
export function fileTagIn(name: string): string | undefined {
  return /--[^.]+\.([\da-f]{8})-[\da-f]{8}\.tap$/.exec(name)?.[1];
}
