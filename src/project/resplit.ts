// A stored text split again, by the settings as they are now.
import { joinedRemarks, mergeSentences } from '../corpus/edits';
import { InputError } from '../corpus/problem';
import { countTokens, type Sentence, type Token } from '../corpus/sentence';
import { tokenize } from '../tokenizer/tokenize';
import { knownFormsOf } from './known-forms';
import { lossesOf, withoutRemarks, type Losses } from './losses';
import type { Patch } from './patch';
import type { Snapshot } from './snapshot';
import { bareSentence, NO_TEST, orderKey, type StoredSentence } from './stored-sentence';

export interface ResplitChoices {
  textId: string;
  keepApproved: boolean;
}

/** Sentences, and those that take their place. Both cover the same stretch of the text. */
interface Change {
  before: StoredSentence[];
  after: Sentence[];
}

interface Placed {
  token: Token;
  sentence: StoredSentence;
  start: number;
  end: number;
}

/** Sentences that differ in these belong to different things, which no setting should join. */
function belongApart(first: Sentence, second: Sentence): boolean {
  const ownValues = ({ reference, speaker, freeTranslation, translation, carried }: Sentence): string =>
    JSON.stringify([reference, speaker, freeTranslation, translation, carried]);
  return ownValues(first) !== ownValues(second);
}

/** The sentences as one text again, with a blank line where they must stay apart, and where each word is in it. */
function runTogether(
  sentences: readonly StoredSentence[],
  isKept: (sentence: Sentence) => boolean,
): { text: string; words: Placed[] } {
  let text = '';
  const words: Placed[] = [];
  sentences.forEach((sentence, at) => {
    const previous = sentences[at - 1] as StoredSentence | undefined;
    if (previous && (isKept(previous) || isKept(sentence) || belongApart(previous, sentence))) text += '\n\n';
    for (const token of sentence.tokens) {
      words.push({ token, sentence, start: text.length, end: text.length + token.form.length });
      text += token.form + token.after;
    }
  });
  return { text, words };
}

/** Every stretch that starts and ends with a sentence of both divisions. A word that is in both is the same object. */
function stretchesOf(text: string, words: readonly Placed[], fresh: readonly Sentence[]): Change[] {
  const stretches: Change[] = [];
  let stretch: Change = { before: [], after: [] };
  let start = fresh.reduce(
    (rest, { tokens }) => tokens.reduce((left, { form, after }) => left - form.length - after.length, rest),
    text.length,
  );
  let next = 0;
  for (const [index, { tokens: cut }] of fresh.entries()) {
    const sources = new Set<StoredSentence>();
    if (words[next - 1]?.end > start) sources.add(words[next - 1].sentence);
    const tokens = cut.map((token, at): Token => {
      const [from, end] = [start, start + token.form.length];
      start = end + token.after.length;
      const isLast = index === fresh.length - 1 && at === cut.length - 1;
      const covered: Placed[] = [];
      while (next < words.length && (words[next].start < start || isLast)) covered.push(words[next++]);
      for (const { sentence } of covered) sources.add(sentence);
      if (covered.length === 1 && covered[0].start === from && covered[0].end === end) return covered[0].token;
      const remarks = covered.reduce((joined, { token: old }) => joinedRemarks(joined, old), {});
      return { ...token, ...(words[next - 1]?.end === end && { after: words[next - 1].token.after }), ...remarks };
    });
    // A sentence's note goes to the first of its parts.
    const [first, ...others] = [...sources].map((source) => ({
      ...(stretch.before.at(-1) === source ? { ...source, note: undefined, flagged: undefined } : source),
      tokens: [],
    }));
    for (const source of sources) if (stretch.before.at(-1) !== source) stretch.before.push(source);
    const whole = others.reduce<Sentence>(mergeSentences, first);
    stretch.after.push(
      bareSentence({
        ...whole,
        tokens,
        approved: whole.approved && tokens.every(({ origin }) => origin === 'linguist'),
      }),
    );
    if (words[next - 1]?.end <= start && words[next]?.sentence !== words[next - 1].sentence) {
      stretches.push(stretch);
      stretch = { before: [], after: [] };
    }
  }
  return stretches;
}

const tokensIn = (sentences: readonly Sentence[]): Token[] => sentences.flatMap(({ tokens }) => tokens);

function isUnchanged({ before, after }: Change): boolean {
  const [old, now] = [before[0].tokens, after[0].tokens];
  return (
    before.length === 1 &&
    after.length === 1 &&
    old.length === now.length &&
    old.every((token, at) => token === now[at])
  );
}

function changesOf(snapshot: Snapshot, { textId, keepApproved }: ResplitChoices): Change[] {
  // Tokens are told apart by identity from here on, and a snapshot's equal tokens may be one object.
  const sentences = snapshot.sentences
    .filter((sentence) => sentence.textId === textId)
    .map((sentence) => ({ ...sentence, tokens: sentence.tokens.map((token) => ({ ...token })) }));
  const text = snapshot.texts.find(({ id }) => id === textId);
  if (!text) throw new InputError('The text is no longer in the project.');
  if (text.source || sentences.some(({ carried }) => carried?.conllu)) {
    throw new InputError(
      'This text keeps the words and sentences of the file that it came from, which ties other data to them. Edit its sentences one by one.',
    );
  }
  const isKept = (sentence: Sentence): boolean => keepApproved && sentence.approved;
  const { text: running, words } = runTogether(sentences, isKept);
  // Its own approved words would stay whole whatever the settings say.
  const knownForms = knownFormsOf(snapshot, keepApproved ? undefined : textId);
  const fresh = tokenize(running, snapshot.parts.tokenizer, knownForms);
  return stretchesOf(running, words, fresh).filter((change) => !isUnchanged(change) && !change.before.some(isKept));
}

export interface ResplitPreview {
  /** Of the sentences that change. */
  sentences: [before: number, after: number];
  tokens: [before: number, after: number];
  /** The first few changes. */
  examples: { before: Sentence[]; after: Sentence[] }[];
  losses: Losses;
}

const EXAMPLES = 20;

export function previewResplit(snapshot: Snapshot, choices: ResplitChoices): ResplitPreview {
  const changes = changesOf(snapshot, choices);
  const [before, after] = [changes.flatMap((change) => change.before), changes.flatMap((change) => change.after)];
  const survivors = new Set(tokensIn(after));
  const stillApproved = new Set(tokensIn(after.filter(({ approved }) => approved)));
  const reopened = before.filter(
    ({ approved, tokens }) => approved && !tokens.every((token) => stillApproved.has(token)),
  );
  return {
    sentences: [before.length, after.length],
    tokens: [countTokens(before), countTokens(after)],
    examples: changes.slice(0, EXAMPLES),
    losses: lossesOf(
      tokensIn(before)
        .filter((token) => !survivors.has(token))
        .map(withoutRemarks),
      reopened.length,
    ),
  };
}

/** Sentences that do not change are not written. */
export function resplitPatch(
  snapshot: Snapshot,
  choices: ResplitChoices,
  newId: () => string,
): Required<Pick<Patch, 'sentences' | 'removeSentences'>> {
  const changes = changesOf(snapshot, choices);
  const sentences = changes.flatMap(({ before, after }) => {
    const [{ id, textId, order }] = before;
    const approval = before.findLast((sentence) => sentence.approval)?.approval;
    const wasLearned = before.some(({ approved, firstApproval }) => approved || firstApproval);
    return after.map((sentence, at): StoredSentence => {
      const firstApproval = before.at(at)?.firstApproval ?? (wasLearned ? NO_TEST : undefined);
      return {
        ...sentence,
        id: before.length === 1 && after.length === 1 ? id : newId(),
        textId,
        order: after.length === 1 ? order : orderKey(order, at, after.length),
        ...(sentence.approved && approval && { approval }),
        ...(firstApproval && { firstApproval }),
      };
    });
  });
  const kept = new Set(sentences.map(({ id }) => id));
  return {
    sentences,
    removeSentences: changes.flatMap(({ before }) => before.map(({ id }) => id)).filter((id) => !kept.has(id)),
  };
}
