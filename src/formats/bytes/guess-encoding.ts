import type { EncodingGuess } from '../types';
import { canDecode, CODE_PAGES, decodeAs } from './code-pages';
import { plausibility } from './plausibility';

const START_BYTES = 1_500;
const SAMPLE_BYTES = 6_000;
const LONGEST_PIECE = 300;
const GUESSES = 4;
const SHOWN_CHARACTERS = 60;

/** No code page has a space or a line end as the second byte of a character. */
const isGap = (byte: number): boolean => byte <= 0x20;

/** The start of the file, then its words that are not ASCII: the first ones, and any later one that has a new byte. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  const seen = new Set<number>();
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    let [isHigh, isNew] = [false, false];
    while (end < bytes.length && !isGap(bytes[end++])) {
      isHigh ||= bytes[end - 1] > 0x7f;
      isNew ||= bytes[end - 1] > 0x7f && !seen.has(bytes[end - 1]);
    }
    if (start >= START_BYTES && !isNew && !(isHigh && sample.length < SAMPLE_BYTES)) continue;
    for (const byte of bytes.subarray(start, end)) seen.add(byte);
    sample.push(
      ...bytes.subarray(start, Math.min(end, start + (sample.length < SAMPLE_BYTES ? SAMPLE_BYTES : LONGEST_PIECE))),
      0x20,
    );
  }
  return Uint8Array.from(sample);
}

/** The words that show the encoding, starting with those in which the guesses differ. */
function samplesOf(texts: readonly string[]): string[] {
  const split = texts.map((text) => text.split(/[\0- ]+/));
  const places = [...split[0].keys()].filter((at) => split.some((words) => /[^\0-\x7F]/.test(words[at] ?? '')));
  const telling = split.slice(1).flatMap((words) => places.find((at) => words[at] !== split[0][at]) ?? []);
  const shown = [...new Set([...telling, ...places])].slice(0, 8).sort((first, second) => first - second);
  const length = Math.max(12, Math.floor(SHOWN_CHARACTERS / shown.length));
  return split.map((words) =>
    shown
      .map((at) => (words[at] ?? '').slice(0, length))
      .join(' ')
      .replace(/\p{Cc}/gu, '\uFFFD'),
  );
}

/** The likeliest encodings of a file that is not Unicode, best first. No two read it alike. */
export function guessEncodings(bytes: Uint8Array): EncodingGuess[] {
  const sample = sampleOf(bytes);
  const ranked = CODE_PAGES.filter(({ name }) => canDecode(name))
    .map(({ name, script, rarity }) => {
      const text = decodeAs(sample, name);
      return { encoding: name, text, score: plausibility(text, script) - rarity };
    })
    .sort((first, second) => second.score - first.score);
  const best = ranked
    .filter(({ text }, at) => ranked.findIndex((other) => other.text === text) === at)
    .slice(0, GUESSES);
  const samples = samplesOf(best.map(({ text }) => text));
  return best.map(({ encoding }, at) => ({ encoding, sample: samples[at] }));
}
