// Each word is followed by its tag: `word <TAG>`, `word[TAG]`, `word (TAG)`, `word {TAG}`, or just `word TAG`.
import { InputError } from '../../corpus/problem';
import type { Format, Match, Sample } from '../format';
import { sampleLines } from '../table/delimited';
import type { ReadOptions } from '../types';
import { checkSize, type Parsed } from './parsed';
import { elementOf, MARKUP } from './markup';
import { wordsOf } from './shapes';
import { areTagsOf, hasLetter, share, tagShapedShare } from './tag-shapes';

/** Joins a word to its tag for the reader of `word/TAG`. No file holds a control character such as this. */
const JOINER = '\x01';

const SAMPLE_LENGTH = 50_000;

/** Each pattern has a group for the word and one for the tag. */
const NOTATIONS = ['<>', '[]', '()', '{}'].flatMap((brackets) => {
  const [open, close] = Array.from(brackets, (bracket) => `\\${bracket}`);
  const tag = String.raw`${open} ?(?<tag>[^\s${open}${close}]{1,30}) ?${close}`;
  return [String.raw`(?<word>\S{1,80}?)(?:[/_]|[ \t]*)${tag}`, String.raw`${tag} *(?<word>[^\s${open}]+|\S)`];
});

/** Tags in angle brackets may stand inside real elements, which are those that the file closes. */
function withoutElements(text: string): string {
  const closed = new Set(Array.from(text.matchAll(/<\/[A-Za-z][\w:.-]*>/g), ([markup]) => elementOf(markup)?.name));
  if (closed.size === 0) return text;
  return text.replace(new RegExp(MARKUP, 'g'), (markup) => {
    const element = elementOf(markup);
    return element?.kind === 'open' && !closed.has(element.name) && !markup.includes('=')
      ? markup
      : markup.replace(/[^\n]/g, ' ');
  });
}

function bestNotation(lines: readonly string[]): RegExp | undefined {
  const text = lines.map((line) => line.slice(0, 2_000)).join('\n');
  const coverages = NOTATIONS.map((source) => {
    const matches = [...text.matchAll(new RegExp(source, 'g'))].map(({ groups }) => groups ?? {});
    const left = wordsOf(text.replace(new RegExp(source, 'g'), ' ')).filter(Boolean);
    const [words, tags] = [matches.map(({ word }) => word), matches.map(({ tag }) => tag)];
    const areTags =
      new Set(tags).size > 1 && share(tags, hasLetter) > 0.5 && (areTagsOf(words, tags) || left.length === 0);
    return areTags ? matches.length / (matches.length + left.length) : 0;
  });
  const best = Math.max(...coverages);
  return best >= 0.6 ? new RegExp(NOTATIONS[coverages.indexOf(best)], 'g') : undefined;
}

function areAlternating(lines: readonly string[]): boolean {
  const rows = lines.map(wordsOf);
  const [words, tags] = [0, 1].map((side) => rows.flatMap((items) => items.filter((_, at) => at % 2 === side)));
  const areEven = share(rows, (items) => items.length % 2 === 0) >= 0.9;
  // Shorter lines are the rows of a table.
  return (
    areEven &&
    words.length > 2.2 * rows.length &&
    share(words, hasLetter) > 0.5 &&
    share(tags, hasLetter) > 0.6 &&
    tagShapedShare(tags) >= 0.95 &&
    tagShapedShare(words) < 0.3
  );
}

function detect({ text, lines }: Sample): Match {
  if (share(lines, (line) => line.includes('\t')) > 0.5) return undefined;
  if (bestNotation(sampleLines(withoutElements(text.slice(0, SAMPLE_LENGTH))))) return 'certain';
  return areAlternating(lines) ? 'likely' : undefined;
}

async function read(given: string, options: ReadOptions): Promise<Parsed> {
  const text = withoutElements(given);
  checkSize(text, /\S+\s+\S+/g);
  const lines = sampleLines(text);
  const notation = bestNotation(lines) ?? (areAlternating(lines) ? /(?<word>\S+)[ \t]+(?<tag>\S+)/g : undefined);
  if (!notation) throw new InputError('No words with tags beside them, such as "word <TAG>", were found.');
  const { readSlash } = await import('./slash-lines');
  const parsed = readSlash(text.replace(notation, ` $<word>${JOINER}$<tag> `), JOINER, options);
  return { ...parsed, detected: { ...parsed.detected, separator: undefined } };
}

export const bracketedTags: Format = {
  name: 'brackets',
  label: 'word <TAG> or word [TAG]',
  extensions: ['txt'],
  detect,
  read,
};
