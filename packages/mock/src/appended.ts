/** The list with one more item. Most of a mock's lists stay at one, and a first `push` makes room for 17. */
export function appended<Item>(list: Item[], item: Item): Item[] {
  if (list.length === 0) return [item];
  list.push(item);
  return list;
}
