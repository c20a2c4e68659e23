import { digest } from '@tapstack/inlined/digest';

/** The items in a random order, which is the same for the same seed and label. */
export function shuffled<Item>(items: readonly Item[], seed: number, label = ''): Item[] {
  const keyed = items.map((item, index) => ({ item, key: digest(`${index} ${label} ${seed} ${index}`) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ item }) => item);
}
