import { InputError } from '../../corpus/problem';
import { EMPTY_HASH, extendHash } from '../tables/hash';

/*
 * A model file is the 16 bytes of SIGNATURE; then the format version, the file's length and a checksum of the rest;
 * then blocks, each its length in bytes and its bytes, padded to a multiple of four. The first block is JSON and
 * the others are arrays of 32-bit numbers. Numbers are little-endian, as on every machine that runs a browser.
 */
const SIGNATURE = new TextEncoder().encode('Brillig model\r\n\0');
const FORMAT_VERSION = 2;
const VERSION_AT = 4;
const LENGTH_AT = 5;
const CHECKSUM_AT = 6;
const HEADER_NUMBERS = 7;

interface Contents {
  version: number;
  description: unknown;
  arrays: Int32Array[];
}

export function damagedModel(): InputError {
  return new InputError('This model file is damaged; train the model again.');
}

/** The value, if it is at least `least` and below `limit`. */
export function inRange(value: number, least: number, limit: number): number {
  if (!(value >= least && value < limit)) throw damagedModel();
  return value;
}

function checksum(numbers: Int32Array): number {
  let hash = EMPTY_HASH;
  for (let at = HEADER_NUMBERS; at < numbers.length; at++) hash = extendHash(hash ^ (hash >>> 15), numbers[at]);
  return hash;
}

export function pack(description: unknown, arrays: readonly Int32Array[]): Uint8Array {
  const blocks = [new TextEncoder().encode(JSON.stringify(description)), ...arrays];
  const length = blocks.reduce((sum, block) => sum + 1 + Math.ceil(block.byteLength / 4), HEADER_NUMBERS);
  const numbers = new Int32Array(length);
  const bytes = new Uint8Array(numbers.buffer);
  let at = HEADER_NUMBERS;
  for (const block of blocks) {
    numbers[at++] = block.byteLength;
    bytes.set(new Uint8Array(block.buffer, block.byteOffset, block.byteLength), at * 4);
    at += Math.ceil(block.byteLength / 4);
  }
  bytes.set(SIGNATURE);
  numbers[VERSION_AT] = FORMAT_VERSION;
  numbers[LENGTH_AT] = bytes.length;
  numbers[CHECKSUM_AT] = checksum(numbers);
  return bytes;
}

function asNumbers(bytes: Uint8Array): Int32Array {
  const isAligned = bytes.byteOffset % 4 === 0 && bytes.length % 4 === 0;
  if (isAligned) return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
  const numbers = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(numbers.buffer).set(bytes);
  return numbers;
}

function checkedNumbers(bytes: Uint8Array): Int32Array {
  if (bytes.length === 0) throw new InputError('This model file is empty.');
  if (!bytes.subarray(0, SIGNATURE.length).every((byte, at) => byte === SIGNATURE[at])) {
    throw new InputError('This is not a Brillig model file.');
  }
  const numbers = asNumbers(bytes);
  const version = numbers[VERSION_AT];
  if (version > FORMAT_VERSION) {
    throw new InputError(`This model file has format ${version}, from a newer version of Brillig; update to open it.`);
  }
  if (numbers.length < HEADER_NUMBERS || bytes.length < numbers[LENGTH_AT]) {
    throw new InputError('This model file is cut off: its end is missing.');
  }
  const isWhole = bytes.length === numbers[LENGTH_AT] && checksum(numbers) === numbers[CHECKSUM_AT];
  if (version < 1 || !isWhole) throw damagedModel();
  return numbers;
}

export function unpack(bytes: Uint8Array): Contents {
  const numbers = checkedNumbers(bytes);
  const blocks: Int32Array[] = [];
  for (let at = HEADER_NUMBERS; at < numbers.length;) {
    const start = at + 1;
    at = start + Math.ceil(numbers[at] / 4);
    if (at < start || at > numbers.length) throw damagedModel();
    blocks.push(numbers.subarray(start, at));
  }
  try {
    const json = new Uint8Array(numbers.buffer, blocks[0].byteOffset, numbers[HEADER_NUMBERS]);
    return {
      version: numbers[VERSION_AT],
      description: JSON.parse(new TextDecoder().decode(json)),
      arrays: blocks.slice(1),
    };
  } catch {
    throw damagedModel();
  }
}
