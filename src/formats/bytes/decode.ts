import { InputError, type Problem } from '../../corpus/problem';
import type { EncodingGuess } from '../types';
import { canDecode, decodeAs } from './code-pages';

export interface Decoded {
  /** Every line ends in `\n` alone, and there is no byte-order mark. */
  text: string;
  encoding: string;
  encodingGuessed: boolean;
  /** Also when an encoding was chosen, so that the others stay on offer. */
  encodingGuesses?: EncodingGuess[];
  problems: Problem[];
}

const SAMPLE_BYTES = 64 * 1024;
const DECODED_TWICE = /[ÃÄÅÉÐÑØÙ][\x80-\xBF€‚ƒ„…†‡ˆ‰Š‹Œ‘“•–—˜™š›œžŸ]|â€|à[¤-¹][^\0-\x7F]/g;
const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** In any script, spaces and line ends give UTF-16 away: each stands beside a zero byte, always on the same side. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  const isPlain = (byte: number): boolean => byte === 9 || byte === 10 || byte === 13 || (byte >= 32 && byte < 127);
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at + 1] === 0 && isPlain(sample[at])) little++;
    if (sample[at] === 0 && isPlain(sample[at + 1])) big++;
  }
  if (Math.max(little, big) < Math.max(2 + 4 * Math.min(little, big), sample.length / 100)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function countOf(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** A UTF-8 file with a few damaged bytes is still UTF-8: any other reading would spoil all its other letters. */
function isMostlyUtf8(text: string): boolean {
  const firstFault = text.indexOf('\uFFFD');
  if (firstFault < 0) return true;
  const sample = text.slice(Math.max(0, firstFault - SAMPLE_BYTES), firstFault + SAMPLE_BYTES);
  return countOf(sample, /[\x80-\uFFFC]/g) > countOf(sample, /\uFFFD/g);
}

function isValidUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** With the text, if it had to be decoded to tell. */
function unicodeReading(bytes: Uint8Array): { encoding?: string; text?: string } {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  const encoding = marked?.[0] ?? unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES));
  if (encoding) return { encoding };
  const text = decodeAs(bytes, 'utf-8');
  return isMostlyUtf8(text) || isValidUtf8(bytes) ? { encoding: 'utf-8', text } : {};
}

/** What an XML file says of itself. Unicode needs no declaration, and one may be left from before it was saved again. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1].toLowerCase();
  return label && !/^(utf|ucs|unicode|(us-)?ascii)/.test(label) ? label : undefined;
}

function lineAt(text: string, position: number): number {
  return countOf(text.slice(0, position), /\n/g) + 1;
}

export async function decode(bytes: Uint8Array, chosen?: string): Promise<Decoded> {
  const { encoding: unicode, text: asUnicode } = unicodeReading(bytes);
  const encodingGuesses = unicode ? undefined : (await import('./guess-encoding')).guessEncodings(bytes);
  const declared = declaredEncoding(bytes);
  const known = chosen?.trim().toLowerCase() || unicode || (declared && canDecode(declared) ? declared : undefined);
  const encoding = known ?? encodingGuesses?.[0].encoding ?? 'utf-8';
  const text = ((encoding === unicode && asUnicode) || decodeAs(bytes, encoding))
    .replace(/\r\r\n|\r\n?/g, '\n')
    // Files joined end to end keep their byte-order marks, and DOS ended a file with Control-Z.
    // eslint-disable-next-line no-control-regex
    .replace(/^\uFEFF+|\x1A$/gm, '');

  const sample = text.slice(0, SAMPLE_BYTES);
  // eslint-disable-next-line no-control-regex
  if (countOf(sample, /[\0-\x08\x0E-\x1F]/g) > 2 + sample.length / 100) {
    throw new InputError(chosen ? `The file is not text in ${encoding}.` : 'The file holds binary data, not text.');
  }
  const zero = text.indexOf('\0');
  if (zero >= 0) throw new InputError('The file holds a zero byte, which no text does.', lineAt(text, zero));
  const problems: Problem[] = [];
  if (!known) problems.push({ message: `The file is not Unicode, so its encoding was guessed to be ${encoding}.` });
  if (unicode && countOf(sample, DECODED_TWICE) > Math.max(1, 0.3 * countOf(sample, /[^\0-\x7F]/g))) {
    const message =
      'The letters look garbled, as when UTF-8 is opened as Western and saved again: use the original file.';
    problems.push({ line: lineAt(text, text.search(DECODED_TWICE)), message });
  }
  const fault = text.indexOf('\uFFFD');
  if (fault >= 0) {
    problems.push({ line: lineAt(text, fault), message: `Some characters are not ${encoding} and read as \uFFFD.` });
  }
  return { text, encoding, encodingGuessed: !known, encodingGuesses, problems };
}
