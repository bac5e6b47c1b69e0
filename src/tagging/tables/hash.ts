// Model files hold these hashes, so a change here is a change of the file format.

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** One step of FNV-1a. */
export function extendHash(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x01000193);
}

export function hashText(text: string, start = 0, end = text.length): number {
  let hash = EMPTY_HASH;
  for (let at = start; at < end; at++) hash = extendHash(hash, text.charCodeAt(at));
  return hash;
}

/** A well-mixed hash of two integers, in which their order matters. */
export function hashPair(first: number, second: number): number {
  const mixed = Math.imul(first, 0x9e3779b1) ^ Math.imul(second ^ (second >>> 16), 0x85ebca6b);
  const folded = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  return folded ^ (folded >>> 13);
}
