type Numbers = Int32Array | Float32Array | Float64Array | Uint16Array | Uint8Array;

/** The array itself if it has `length` places, or else a copy with room to spare. */
export function withRoom<Kind extends Numbers>(array: Kind, length: number): Kind {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Kind)(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}
