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
