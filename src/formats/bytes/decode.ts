import { InputError, type Problem } from '../../corpus/problem';
import { quoted } from '../wording';

export interface Decoded {
  /** Every line ends in `\n` alone, and there is no byte-order mark. */
  text: string;
  encoding: string;
  encodingGuessed: boolean;
  problems: Problem[];
}

const SAMPLE_BYTES = 64 * 1024;
const WESTERN = 'windows-1252';
// Some versions of Node decode Windows-1252 as Latin-1, which leaves these 32 characters as control codes.
const WESTERN_FROM_0X80 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';
const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const LATIN_ENCODINGS = /^(windows-125[0247]|iso-8859-[129])$/i;

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, at) => {
    const code = view.getUint32(at * 4, littleEndian);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
  }).join('');
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

function decodeAs(bytes: Uint8Array, label: string): string {
  if (/^utf-32[lb]e$/.test(label)) return decodeUtf32(bytes, label.endsWith('le'));
  const decoder = decoderFor(label);
  if (!decoder) throw new InputError(`${quoted(label)} is not the name of a known encoding.`);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== WESTERN) return text;
  return text.replace(/[\x80-\x9F]/g, (control) => WESTERN_FROM_0X80[control.charCodeAt(0) - 0x80]);
}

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

async function guessLegacyEncoding(bytes: Uint8Array): Promise<string> {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1000);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const western = decodeAs(sample, WESTERN);
  const highCount = countOf(western, /[\x80-\uFFFF]/g);
  // Accented letters stand among plain ones, whereas another script's letters stand in runs.
  const isLatin = (western.match(/[\x80-\uFFFF]{3,}/g) ?? []).join('').length < highCount / 2;
  const { analyse } = await import('chardet');
  const matches = analyse(sample).filter(
    ({ name }) => decoderFor(name) && !name.startsWith('UTF') && LATIN_ENCODINGS.test(name) === isLatin,
  );
  const best = matches.at(0);
  if (!best) return WESTERN;
  // The detector knows a few dozen languages, so Western stays the guess unless another is well ahead on good evidence.
  const westernScore = matches.find(({ name }) => decoderFor(name)?.encoding === WESTERN)?.confidence ?? 0;
  if (isLatin && (highCount < 20 || best.confidence < 1.5 * westernScore)) return WESTERN;
  return decoderFor(best.name)?.encoding ?? WESTERN;
}

function unicodeEncoding(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  const encoding = marked?.[0] ?? unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES));
  return encoding ?? (isValidUtf8(bytes) || isMostlyUtf8(decodeAs(bytes, 'utf-8')) ? 'utf-8' : undefined);
}

function lineAt(text: string, position: number): number {
  return countOf(text.slice(0, position), /\n/g) + 1;
}

export async function decode(bytes: Uint8Array, chosen?: string): Promise<Decoded> {
  const known = chosen?.trim().toLowerCase() || unicodeEncoding(bytes);
  const encoding = known ?? (await guessLegacyEncoding(bytes));
  const text = decodeAs(bytes, encoding)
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
  const fault = text.indexOf('\uFFFD');
  if (fault >= 0) {
    problems.push({ line: lineAt(text, fault), message: `Some characters are not ${encoding} and read as \uFFFD.` });
  }
  return { text, encoding, encodingGuessed: !known, problems };
}

export function encode(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}
