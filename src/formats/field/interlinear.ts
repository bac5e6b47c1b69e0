// What the three tools' texts have in common, and how that becomes sentences.
import { WORD_LAYERS, type Layer } from '../../corpus/layers';
import type { Sentence, Token } from '../../corpus/sentence';
import { DEFAULT_TOKENIZER_SETTINGS, type TokenizerSettings } from '../../tokenizer/settings';
import { tokenize } from '../../tokenizer/tokenize';
import { counted, quoted } from '../wording';
import { inherited, morphemeLine, type Morph, type Values } from './morphemes';

export const LAYERS: readonly Layer[] = ['tag', ...WORD_LAYERS];

export interface Word {
  /** Never empty. */
  form: string;
  /** Those on the word itself. */
  values: Values;
  morphs: Morph[];
  /** The layers in which the other tool only guessed. */
  guessed?: readonly Layer[];
}

export interface Utterance<W extends Word = Word> {
  /** The sentence as it is written. It gives the spacing, and is tokenised when there are no words. */
  text?: string;
  words: W[];
  /** With no `words`: those of the text, where whole lines of values fit it. The file has no place for each. */
  lineWords?: Word[];
  reference?: string;
  speaker?: string;
  translation?: string;
}

export function isPunctuation(form: string): boolean {
  return /^\p{P}+$/u.test(form);
}

/** Where each form stands in the text, in order; -1 for one that is not there. */
export function locate(forms: readonly string[], text: string): number[] {
  let end = 0;
  return forms.map((form) => {
    const start = text.indexOf(form, end);
    // A match beyond other words is a later use of the form.
    if (start < 0 || /[\p{L}\p{N}]\S*\s+\S*[\p{L}\p{N}]/u.test(text.slice(end, start))) return -1;
    end = start + form.length;
    return start;
  });
}

/** The spacing after each word: as in the text where that shows it, and otherwise as punctuation is usually set. */
function spacing(words: readonly Word[], text: string): string[] {
  const forms = words.map((word) => word.form);
  const starts = locate(forms, text);
  return forms.map((form, at) => {
    const next = forms.at(at + 1);
    if (next === undefined) return ' ';
    if (starts[at] >= 0 && starts[at + 1] >= 0) return starts[at] + form.length === starts[at + 1] ? '' : ' ';
    const closes = isPunctuation(next) && /^[.,;:!?…،؟।\p{Pe}\p{Pf}]/u.test(next);
    return closes || /^[¿¡\p{Ps}\p{Pi}]+$/u.test(form) ? '' : ' ';
  });
}

function tokenOf(word: Word, after: string, hasWordTags: boolean): Token {
  const { values, isTagDoubtful } = inherited(word.morphs);
  const token: Token = { form: word.form, after };
  const tag = word.values.tag ?? values.tag;
  if (tag !== undefined) {
    // Where other words have a tag of their own, the linguist has not decided this one.
    const isUndecided = word.values.tag === undefined && (hasWordTags || isTagDoubtful);
    token.tag = tag;
    token.origin = isUndecided || word.guessed?.includes('tag') ? 'draft' : 'linguist';
  }
  for (const layer of WORD_LAYERS) {
    const value = word.values[layer] ?? values[layer];
    if (value === undefined) continue;
    token[layer] = value;
    if (word.guessed?.includes(layer)) (token.draftLayers ??= []).push(layer);
  }
  const morphemes = morphemeLine(word.morphs);
  if (morphemes !== undefined) token.morphemes = morphemes;
  return token;
}

/** These tools give punctuation no tag, and without one no sentence that has any could be approved. */
function tagPunctuation(sentences: readonly Sentence[]): string[] {
  const tokens = sentences.flatMap((sentence) => sentence.tokens);
  const tagged = tokens.filter((token) => token.tag !== undefined);
  const marks = tokens.filter((token) => token.tag === undefined && isPunctuation(token.form));
  if (tagged.length === 0 || marks.length === 0) return [];
  const own = tagged.find((token) => /^punc/i.test(token.tag ?? ''))?.tag;
  const tag = own ?? (/^\p{Ll}/u.test(tagged[0].tag ?? '') ? 'punct' : 'PUNCT');
  for (const mark of marks) Object.assign(mark, { tag, origin: 'linguist' });
  return [`${counted(marks.length, 'punctuation mark')} with no tag got the tag ${quoted(tag)}.`];
}

function draftNotices(sentences: readonly Sentence[]): string[] {
  const count = sentences.flatMap(({ tokens }) => tokens.filter((token) => token.origin === 'draft')).length;
  if (count === 0) return [];
  const reason = 'the other tool only guessed it, or it is the tag of a stem and may not hold for the word';
  return [`The tag of ${counted(count, 'word')} is a draft: ${reason}.`];
}

/**
 * A sentence for each utterance, which must have words or text. Each token's `place` is the index of its utterance,
 * and of its word if the file has one for it.
 */
export function sentencesOf(
  utterances: readonly Utterance[],
  tokenizer: TokenizerSettings = DEFAULT_TOKENIZER_SETTINGS,
): { sentences: Sentence[]; notices: string[] } {
  const words = utterances.flatMap((utterance) => utterance.words);
  const hasWordTags =
    2 * words.filter(({ values }) => values.tag).length > words.filter(({ morphs }) => morphs[0]).length;
  const sentences = utterances.map((utterance, index): Sentence => {
    const { text = '', reference, speaker, translation } = utterance;
    const { lineWords } = utterance;
    const gaps = spacing(lineWords ?? utterance.words, text);
    const tokens = (lineWords ?? utterance.words).map((word, at): Token => {
      const place: [number, number?] = lineWords ? [index] : [index, at];
      return { ...tokenOf(word, gaps[at], hasWordTags && !lineWords), carried: { place } };
    });
    if (tokens.length === 0) {
      const found = tokenize(text, tokenizer).flatMap((sentence) => sentence.tokens);
      for (const token of found.length > 0 ? found : [{ form: text, after: '' }]) {
        tokens.push({ ...token, carried: { place: [index] } });
      }
    }
    tokens[tokens.length - 1].after = '\n';
    return {
      tokens,
      approved: true,
      ...(reference && { reference }),
      ...(speaker && { speaker }),
      ...(translation && { freeTranslation: translation }),
    };
  });
  return { sentences, notices: [...draftNotices(sentences), ...tagPunctuation(sentences)] };
}
