// What the linguist's own tags show of words: the patterns of their shapes, and the contexts of the ambiguous ones.
import { toChecked, hasCheckedWords } from '../../corpus/checked';
import { ruleOfPattern, type Pattern } from '../../rules/pattern';
import { isRejected, ruleKey } from '../../rules/rule';
import { conditionsInWords } from '../../rules/wording';
import { ambiguousWords, type Use } from '../../tagging/cn2/ambiguous-words';
import { learnPatterns } from '../../tagging/patterns/learn';
import { sentencesIn, type Snapshot } from '../snapshot';
import type { StoredSentence } from '../stored-sentence';
import { clearestFirst, type Finding, type Occurrence } from './finding';

/** The sentences of the training texts that are approved or have a checked word. */
export function labelledSentences<S extends StoredSentence>(snapshot: Snapshot<S>): S[] {
  return sentencesIn(snapshot, 'training').filter(hasCheckedWords);
}

function rejectedKeys({ parts }: Snapshot): Set<string> {
  return new Set(parts.rejectedRules.map(ruleKey));
}

export function patternsOf(snapshot: Snapshot): Pattern[] {
  const rejected = rejectedKeys(snapshot);
  const corpus = labelledSentences(snapshot).map(toChecked);
  return learnPatterns(corpus, (pattern) => isRejected(ruleOfPattern(pattern), rejected));
}

export interface WordReadings<Context, Example> {
  word: string;
  count: number;
  readings: { tag: string; count: number; example: Example; contexts: Context[] }[];
}

export function ambiguousWordsOf<S extends StoredSentence>(
  snapshot: Snapshot<S>,
): WordReadings<Finding<S>, Occurrence<S>>[] {
  const sentences = labelledSentences(snapshot);
  const rejected = rejectedKeys(snapshot);
  const located = (uses: Use[]): Occurrence<S>[] =>
    clearestFirst(uses.map(({ sentence, position }) => ({ sentence: sentences[sentence], at: position })));
  return ambiguousWords(sentences.map(toChecked)).map(({ word, count, tags }) => ({
    word,
    count,
    readings: tags.map(({ tag, count, example, contexts }) => ({
      tag,
      count,
      example: located([example])[0],
      contexts: contexts
        .filter(({ rule }) => !isRejected(rule, rejected))
        .map(({ rule, uses }) => {
          const [right, wrong] = [uses.filter((use) => use.tag === tag), uses.filter((use) => use.tag !== tag)];
          return {
            rule,
            when: conditionsInWords(rule.conditions.slice(1), snapshot.parts.tagset),
            right: right.length,
            wrong: wrong.length,
            rightAt: located(right),
            wrongAt: located(wrong),
          };
        }),
    })),
  }));
}
