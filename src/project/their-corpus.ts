import { approve } from '../corpus/decisions';
import { lookupKey } from '../corpus/key';
import { WORD_LAYERS } from '../corpus/layers';
import { fixedLayers, toTagged, type Sentence, type Token } from '../corpus/sentence';
import { matchSentences } from '../evaluation/matching';
import { differenceOf, type Difference } from './merge';
import { withValueOf } from './merge-words';
import { bareSentence, type StoredSentence } from './stored-sentence';

/** A plain file says nothing of notes or flags, and may spell our words in another Unicode form, so only its approved values count. */
function withTheirTags(mine: StoredSentence, theirs: Sentence): StoredSentence {
  const { tokens } = theirs;
  const isSplitAlike =
    tokens.length === mine.tokens.length &&
    tokens.every(({ form }, at) => lookupKey(form) === lookupKey(mine.tokens[at].form));
  if (!isSplitAlike)
    return {
      reference: mine.reference,
      speaker: mine.speaker,
      freeTranslation: mine.freeTranslation,
      ...bareSentence(theirs),
      id: mine.id,
      textId: mine.textId,
      order: mine.order,
      note: mine.note,
      flagged: mine.flagged,
    };
  if (!theirs.approved) return mine;
  const tags = toTagged(theirs).tags;
  const isSame = tags.every((tag, at) => tag === mine.tokens[at].tag);
  const values = fixedLayers(theirs);
  const words = approve(mine, tags).tokens.map((word, at) => {
    const given = WORD_LAYERS.filter((layer) => values?.[layer]?.[at] !== undefined);
    const unchecked: Token = word.tag === mine.tokens[at].tag ? word : { ...word, checked: undefined };
    return given.reduce((done, layer) => withValueOf(done, tokens[at], layer), unchecked);
  });
  return { ...mine, tokens: words, approved: true, approval: isSame ? mine.approval : undefined };
}

/** Compares a plain corpus file with our sentences, which it is matched to by its words. */
export function compareCorpus(
  ours: readonly StoredSentence[],
  sentences: readonly Sentence[],
): { differences: Difference[]; unmatched: Sentence[] } {
  const { matched, differentTokens, onlyInSecond } = matchSentences(ours.map(toTagged), sentences.map(toTagged));
  const differences = [...matched, ...differentTokens].flatMap(({ first, second }) => {
    const mine = ours[first];
    // The file does not say what was sent, but a sentence that we have not begun cannot have been changed by us.
    const isUnbegun = mine.tokens.every(({ origin, editedLayers }) => origin !== 'linguist' && !editedLayers?.length);
    const base = isUnbegun ? { value: [mine], wasOurs: true } : undefined;
    return differenceOf(base, [mine], [withTheirTags(mine, sentences[second])]);
  });
  return { differences, unmatched: onlyInSecond.map((index) => sentences[index]) };
}
