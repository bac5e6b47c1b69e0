import { foldedKeyIn } from '../corpus/key';
import type { Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import type { Suggestion, TaggerSetup, TrainingData } from '../tagging/tagger';
import type { TokenPlace } from './confusion';
import { stepProgress } from './progress';
import { foldsOf } from './splits';
import { sum } from './tally';
import { trainFold } from './train-fold';

// No tuning of these constants is on record: take them as set by judgement.

const FOLDS = 10;
/** A model disputes a tag when it finds another this many times likelier. */
const DISPUTING_ODDS = 4;
const LEAST_PROBABILITY = 1e-6;
const MOST_EXAMPLES = 5;

type Reason =
  /** A model trained without the sentence prefers `tag`. */
  | { kind: 'disputed'; tag: string; confidence: number }
  /** Between the same two neighbours the word has `tag` in `count` places, and this token's tag in `ownCount`. */
  | { kind: 'inconsistent'; tag: string; count: number; ownCount: number; examples: TokenPlace[] };

export interface LikelyMistake extends TokenPlace {
  form: string;
  tag: string;
  /** The tag that it probably should have. */
  proposed: string;
  /** The logarithm of the odds against the tag, by which the list is ranked. */
  suspicion: number;
  reasons: Reason[];
}

/** The tagger lists only its likeliest tags, so any other is given a part of what those leave over. */
function probabilityOf(tag: string, { tag: best, confidence, alternatives }: Suggestion): number {
  if (tag === best) return confidence;
  const listed = alternatives.find((choice) => choice.tag === tag);
  if (listed) return listed.probability;
  const probabilities = alternatives.map((choice) => choice.probability);
  return Math.min(1 - confidence - sum(probabilities), ...probabilities) / 2;
}

function suggestUnseen(data: TrainingData, setup: TaggerSetup, progress?: Progress): Suggestion[][] {
  // Shuffling leaves most of a sentence's own text, with its names and terms, among what is learned.
  const folds = foldsOf(data, { kind: 'folds', count: Math.max(2, Math.min(FOLDS, data.goal.length)), shuffled: true });
  const suggestions = new Array<Suggestion[]>(data.goal.length);
  folds.forEach(({ training, test }, index) => {
    const tagger = trainFold(data, training, setup, stepProgress(progress, index, folds.length));
    for (const sentence of test) suggestions[sentence] = tagger.suggest({ forms: data.goal[sentence].forms });
  });
  return suggestions;
}

/** For each token, the places of all tokens with the same word and neighbours, by tag. Such tokens share one map. */
function sameContexts(goal: readonly TaggedSentence[]): Map<string, TokenPlace[]>[][] {
  const contexts = new Map<string, Map<string, TokenPlace[]>>();
  const foldedKey = foldedKeyIn(goal, ({ forms }) => forms);
  return goal.map(({ forms, tags }, sentence) => {
    const keys = forms.map(foldedKey);
    return tags.map((tag, position) => {
      const context = JSON.stringify([keys[position - 1], keys[position], keys[position + 1]]);
      const byTag = contexts.get(context) ?? new Map<string, TokenPlace[]>();
      contexts.set(context, byTag);
      if (!byTag.has(tag)) byTag.set(tag, []);
      byTag.get(tag)?.push({ sentence, position });
      return byTag;
    });
  });
}

/** The usual tag of a context is not in doubt; in a tie, both are. */
function inconsistency(ownTag: string, byTag: Map<string, TokenPlace[]>): (Reason & { kind: 'inconsistent' }) | null {
  const ownCount = byTag.get(ownTag)?.length ?? 0;
  const rivals = [...byTag].filter(([tag, places]) => tag !== ownTag && places.length >= ownCount);
  if (rivals.length === 0) return null;
  const [tag, places] = rivals.reduce((best, rival) => (rival[1].length > best[1].length ? rival : best));
  return { kind: 'inconsistent', tag, count: places.length, ownCount, examples: places.slice(0, MOST_EXAMPLES) };
}

/** The approved tokens that deserve a second look, most suspect first. Throws an InputError on too little data. */
export function likelyMistakes(data: TrainingData, setup: TaggerSetup, progress?: Progress): LikelyMistake[] {
  const suggestions = suggestUnseen(data, setup, progress);
  const contexts = sameContexts(data.goal);
  const mistakes: LikelyMistake[] = [];
  data.goal.forEach(({ forms, tags }, sentence) => {
    tags.forEach((tag, position) => {
      const suggestion = suggestions[sentence][position];
      const odds = suggestion.confidence / Math.max(probabilityOf(tag, suggestion), LEAST_PROBABILITY);
      const clash = inconsistency(tag, contexts[sentence][position]);
      const reasons: Reason[] = [];
      if (odds >= DISPUTING_ODDS)
        reasons.push({ kind: 'disputed', tag: suggestion.tag, confidence: suggestion.confidence });
      if (clash) reasons.push(clash);
      if (reasons.length === 0) return;
      const suspicion = Math.log(odds) + (clash ? Math.log((clash.count + 1) / clash.ownCount) : 0);
      mistakes.push({ sentence, position, form: forms[position], tag, proposed: reasons[0].tag, suspicion, reasons });
    });
  });
  progress?.(1);
  return mistakes.sort((first, second) => second.suspicion - first.suspicion);
}
