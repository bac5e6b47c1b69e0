/** Pieces are encoded once they have this many characters together. */
const BATCH_LENGTH = 1 << 16;

export function encode(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let filled = 0;
  for (const piece of pieces) {
    joined.set(piece, filled);
    filled += piece.length;
  }
  return joined;
}

/** A large file is never held as strings, which take several times the room of its bytes. */
export function encodePieces(pieces: Iterable<string>): Uint8Array<ArrayBuffer> {
  const batches: Uint8Array[] = [];
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    batches.push(encode(batch));
    batch = '';
  }
  return joinBytes([...batches, encode(batch)]);
}
