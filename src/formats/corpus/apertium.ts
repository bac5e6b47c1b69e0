// Apertium's stream: `^word/lemma<tag><feature>/another analysis$`.
import { InputError } from '../../corpus/problem';
import type { Token } from '../../corpus/sentence';
import type { Format } from '../format';
import type { ReadOptions } from '../types';
import { analysedToken, undecidedProblems, type Analysis } from './analyses';
import { checkSize, tokenOf, type Parsed } from './parsed';

/** A unit, formatting in square brackets, a line end, or something that the analyser passed over. */
const PIECE = /\^((?:\\.|[^$\\\n])+)\$|\[(?:\\.|[^\]\\])*\]+|\n|((?:\\.|[^\s^[\\])+)/g;

const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1').replace(/\s+/g, ' ').trim();

/** Of a word with clitics, `a<pr>+el<det>`, the first part gives the tag. */
function analysisOf(text: string): Analysis[] {
  const [, lemma, labels] = /^((?:\\.|[^<\\])*)((?:<[^>]+>)+)/.exec(text) ?? [];
  return labels === undefined ? [] : [{ lemma: unescaped(lemma), labels: labels.slice(1, -1).split('><') }];
}

async function read(text: string, options: ReadOptions): Promise<Parsed> {
  checkSize(text, /\^/g);
  const runs: Token[][] = [[]];
  // Some programs put each unit on a line of its own.
  const isUnitALine = !/\$[^\n]*\^/.test(text);
  let previous = '';
  for (const [piece, unit, loose] of text.matchAll(PIECE)) {
    const tokens = runs[runs.length - 1];
    const [form = '', ...analyses] = unit?.match(/(?:\\.|[^/\\])+/g) ?? [];
    if (unit !== undefined && analyses.length === 0 && /[^\\]</.test(form)) {
      throw new InputError(
        'This Apertium stream has lemmas but not the words as written: run apertium-tagger with -p.',
      );
    }
    const isEnd = tokens.at(-1)?.tag === 'sent' && unit !== undefined && /[\p{L}\p{N}¿¡]/u.test(form);
    if (isEnd || (piece.includes('\n') && (!isUnitALine || previous === '\n'))) runs.push([]);
    const word = unescaped(loose ?? form);
    if (word !== '')
      runs[runs.length - 1].push(loose ? tokenOf(word, '') : analysedToken(word, analyses.flatMap(analysisOf)));
    previous = piece;
  }
  const sentences = runs.filter((tokens) => tokens.length > 0).map((tokens) => ({ tokens, approved: true }));
  const notices = ['The first symbol of each analysis is read as the tag, and the others as features.'];
  const parsed = { sentences, notices, problems: undecidedProblems(runs.flat()) };
  return (await import('./sentence-breaks')).withPlausibleSentences(parsed, options, true);
}

export const apertium: Format = {
  name: 'apertium',
  label: 'Apertium stream',
  extensions: ['txt'],
  detect({ lines }) {
    const sample = lines.join('\n');
    const units = sample.match(/\^[^$\n]*(?:<\w+>[^$\n]*|\/\*[^$\n]+)\$/g) ?? [];
    return units.join('').length >= 0.5 * sample.length ? 'certain' : undefined;
  },
  read,
};
