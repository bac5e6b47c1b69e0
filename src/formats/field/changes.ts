// Compares the sentences as they are now with the file that they were read from.
import type { Layer } from '../../corpus/layers';
import type { Sentence, Token } from '../../corpus/sentence';
import { counted, quotedList } from '../wording';
import { LAYERS, sentencesOf, type Utterance, type Word } from './interlinear';

export interface Value {
  layer: Layer;
  text: string;
  /** The linguist's, and not a draft or a suggestion. */
  isDecided: boolean;
}

export interface WordChange<W extends Word> {
  word: W;
  token: Token;
  /** The new spelling, if there is one. */
  form?: string;
  /** The values that the file does not have yet, or has only as a guess. */
  values: Value[];
}

export interface UtteranceChange<U extends Utterance> {
  utterance: U;
  /** Each of its words that is still there, changed or not. */
  words: WordChange<U['words'][number]>[];
  /** For an utterance that the file has no words for: its tokens, once they say more than its text does. */
  newWords: Token[];
}

export interface Changes<U extends Utterance> {
  utterances: UtteranceChange<U>[];
  warnings: string[];
}

function isGuessed({ origin }: Token): boolean {
  return origin === 'draft' || origin === 'projected';
}

/** In a sentence that is not approved, only a checked word's tag is the linguist's decision. */
export function withUncheckedAsDrafts(sentence: Sentence): Sentence {
  if (sentence.approved) return sentence;
  return {
    ...sentence,
    tokens: sentence.tokens.map((token) => (token.checked ? token : { ...token, origin: 'draft' })),
  };
}

function valueIn(token: Token, layer: Layer): Value | undefined {
  const text = token[layer];
  const isDecided = layer === 'tag' ? !isGuessed(token) : !token.draftLayers?.includes(layer);
  return text === undefined ? undefined : { layer, text, isDecided };
}

/** A token's values that are to be written, without the empty ones. */
export function valuesOf(token: Token, includeUnapproved = false): Value[] {
  const values = LAYERS.flatMap((layer) => valueIn(token, layer) ?? []);
  return values.filter(({ text, isDecided }) => text !== '' && (isDecided || includeUnapproved));
}

function changedValues(word: Word, read: Token, token: Token, includeUnapproved: boolean): Value[] {
  return LAYERS.flatMap((layer) => {
    const [before, now] = [valueIn(read, layer), valueIn(token, layer)];
    if (!now) return [];
    const differs = now.text !== (before?.text ?? '');
    // A guess never replaces what a person decided.
    if (!now.isDecided) return includeUnapproved && differs && !before?.isDecided ? now : [];
    const isOnlyStems = layer === 'tag' && word.values.tag === undefined;
    // A tagger's tag has no origin: it gives a word its own tag, but cannot approve a guess.
    const mayApprove = layer !== 'tag' || token.origin === 'linguist' || isOnlyStems;
    const isConfirmed = (before?.isDecided === false && mayApprove) || (isOnlyStems && token.checked === 'here');
    return differs || isConfirmed ? now : [];
  });
}

/** The tokens of each utterance. One that was added here goes with its neighbour. */
function tokensByUtterance(sentences: readonly Sentence[]): { groups: Map<number, Token[]>; added: Sentence[] } {
  const groups = new Map<number, Token[]>();
  const added: Sentence[] = [];
  for (const sentence of sentences) {
    let index = sentence.tokens.find((token) => token.carried?.place)?.carried?.place?.[0];
    if (index === undefined) added.push(sentence);
    for (const token of sentence.tokens) {
      index = token.carried?.place?.[0] ?? index;
      if (index === undefined) break;
      const group = groups.get(index);
      if (group) group.push(token);
      else groups.set(index, [token]);
    }
  }
  return { groups, added };
}

function hasMovedBoundary({ tokens }: Sentence, groups: Map<number, Token[]>): boolean {
  const index = tokens.find((token) => token.carried?.place)?.carried?.place?.[0];
  return index !== undefined && groups.get(index)?.length !== tokens.length;
}

/** How a warning names a sentence: by its reference, or else by how it starts. */
export function citation({ reference, text, words }: Utterance): string {
  return reference ?? text ?? words.map((word) => word.form).join(' ');
}

export function findChanges<U extends Utterance>(
  utterances: readonly U[],
  sentences: readonly Sentence[],
  includeUnapproved = false,
): Changes<U> {
  const read = sentencesOf(utterances).sentences;
  const { groups, added } = tokensByUtterance(sentences);
  const reworded: string[] = [];
  const changes = utterances.flatMap((utterance, index): UtteranceChange<U> | [] => {
    const tokens = groups.get(index);
    if (!tokens) return [];
    if (utterance.words.length === 0) {
      const spelled = (all: Token[]): string => all.map((token) => token.form.replace(/\s/g, '')).join('');
      const isNew = (token: Token, at: number): boolean =>
        /[\p{L}\p{N}]/u.test(token.form) &&
        valuesOf(token, includeUnapproved).some(({ layer, text }) => text !== read[index].tokens.at(at)?.[layer]);
      const saysMore = tokens.some(isNew) || spelled(tokens) !== spelled(read[index].tokens);
      return { utterance, words: [], newWords: saysMore ? tokens : [] };
    }
    const places = tokens.map((token) => token.carried?.place?.[1] ?? NaN);
    const words = tokens.flatMap((token, at) => {
      const place = places[at];
      const word = utterance.words[place] as U['words'][number] | undefined;
      if (!word) return [];
      const isRespelled = token.form !== word.form;
      // With another spelling and another neighbour, it is a part of a split word or two words joined.
      if (isRespelled && (places[at + 1] ?? utterance.words.length) !== place + 1) return [];
      const values = changedValues(word, read[index].tokens[place], token, includeUnapproved);
      return { word, token, values, ...(isRespelled && { form: token.form }) };
    });
    if (words.length !== tokens.length || words.length !== utterance.words.length) reworded.push(citation(utterance));
    return { utterance, words, newWords: [] };
  });

  const missing = utterances.length - changes.length;
  const warnings = [
    reworded.length > 0 &&
      `Words were split, joined, added or deleted in ${counted(reworded.length, 'sentence')} (${quotedList(reworded)}). ` +
        'The file ties other values to its words, so those words stay as it has them. The rest is written.',
    sentences.some((sentence) => hasMovedBoundary(sentence, groups)) &&
      'Sentences were split or joined here. The file keeps its own division, and the values of their words are written.',
    added.length > 0 && `The file has no place for ${counted(added.length, 'sentence')} added here.`,
    missing > 0 && `The file keeps ${counted(missing, 'sentence')} that this export does not have, unchanged.`,
  ];
  return { utterances: changes, warnings: warnings.filter((warning) => warning !== false) };
}
