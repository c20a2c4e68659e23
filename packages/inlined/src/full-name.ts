import type { TestInfo } from '@tapstack/contracts';

/** The names of a test's groups and its own, joined by ` > `. */
export function fullName({ groups, name }: Pick<TestInfo, 'groups' | 'name'>): string {
  return [...groups, name].join(' > ');
}
