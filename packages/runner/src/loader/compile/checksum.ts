const { imul } = Math;

/** Finds damage, not forgery. Loading `node:crypto` would cost more than all the hashing in a run. */
export function checksum(words: Int32Array): number {
  let sum = words.length;
  for (let index = 0; index < words.length; index++) {
    sum = imul(sum ^ (words[index] as number), 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  return sum;
}

export function hashText(text: string): string {
  let low = 0x811c9dc5;
  let high = text.length;
  for (let index = 0; index < text.length; index++) {
    low = imul(low ^ text.charCodeAt(index), 0x01000193);
    high = imul(high ^ low ^ (low >>> 13), 0x9e3779b1);
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}
