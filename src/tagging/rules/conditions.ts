import { lookupKey } from '../../corpus/key';
import type { Condition, Feature, Rule } from '../../rules/rule';
import type { Statistics } from '../statistics';
import { Casing, type Word } from '../lexicon/vocabulary';
import { NO_WORD, type WordPairs } from '../lexicon/word-pairs';
import { hasInfix, isReduplicated, stemsOf, type Affixes } from './spelling';

/** Whether a condition holds of the word at a position inside the sentence. */
export type WordTest = (words: readonly Word[], position: number, tags: readonly number[]) => boolean;

/**
 * Rules from Brill's files are read as his program reads them: case always matters, only his bigram list says which
 * words go together, and a known word takes only the tags that are listed for it.
 */
export interface BrillSemantics {
  bigrams: WordPairs;
}

function affixesNamedBeside({ offsets }: Condition, rule: Rule): Affixes {
  const valueOf = (...features: Feature[]): string => {
    const named = rule.conditions.find(
      (other) => features.includes(other.feature) && other.offsets.join() === offsets.join(),
    );
    return lookupKey(named?.value ?? '');
  };
  return {
    prefix: valueOf('prefix', 'deletePrefix'),
    infix: valueOf('infix'),
    suffix: valueOf('suffix', 'deleteSuffix'),
  };
}

function spellingTest(condition: Condition, rule: Rule, { lexicon, tags }: Statistics): (text: string) => boolean {
  const value = lookupKey(condition.value ?? '');
  switch (condition.feature) {
    case 'prefix':
      return (text) => text.startsWith(value);
    case 'suffix':
      return (text) => text.endsWith(value);
    case 'infix':
      return (text) => hasInfix(text, value);
    case 'contains':
      return (text) => text.includes(value);
    case 'deletePrefix':
      return (text) => text.startsWith(value) && lexicon.hasKey(text.slice(value.length));
    case 'deleteSuffix':
      return (text) => text.endsWith(value) && lexicon.hasKey(text.slice(0, text.length - value.length));
    case 'addPrefix':
      return (text) => lexicon.hasKey(value, text);
    case 'addSuffix':
      return (text) => lexicon.hasKey(text, value);
    case 'stemTag': {
      const affixes = affixesNamedBeside(condition, rule);
      const tag = tags.id(condition.value ?? '');
      return (text) => stemsOf(text, affixes).some((stem) => lexicon.keyCanHave(stem, tag));
    }
    default:
      return (text) => text === value;
  }
}

function wholeWordTest(feature: Feature, value: string, statistics: Statistics): ((word: Word) => boolean) | undefined {
  const { lexicon, analyses, tags } = statistics;
  switch (feature) {
    case 'capitalised':
      return (word) => word.capitalised;
    case 'reduplicated':
      return isReduplicated;
    case 'casing':
      return (word) => word.casing === Casing[value as keyof typeof Casing];
    case 'shorterThan':
      return (word) => [...word.folded].length < Number(value);
    case 'possibleTag': {
      const tag = tags.id(value);
      return (word) => lexicon.tagsOf(word).includes(tag) || analyses.of(word).tags.includes(tag);
    }
    case 'commonestTag': {
      const tag = tags.id(value);
      return (word) => lexicon.commonestTag(word) === tag;
    }
    default:
      return undefined;
  }
}

function pairTest({ feature, value }: Condition, statistics: Statistics, brill?: BrillSemantics): WordTest {
  const other = value === null ? NO_WORD : statistics.vocabulary.word(value).keyId;
  const pairs = brill?.bigrams ?? statistics.pairs;
  const step = feature === 'seenAfter' ? -1 : 1;
  return (words, position) => {
    const { keyId } = words[position];
    if (step < 0 ? pairs.has(other, keyId) : pairs.has(keyId, other)) return true;
    // The sentence in hand is part of the text, even if it came after the last training.
    const beside = position + step;
    return !brill && (beside < 0 || beside >= words.length ? NO_WORD : words[beside].keyId) === other;
  };
}

/** The test for any condition but one on a tag. */
export function wordTest(condition: Condition, rule: Rule, statistics: Statistics, brill?: BrillSemantics): WordTest {
  const { feature, value } = condition;
  if (feature === 'seenAfter' || feature === 'seenBefore') return pairTest(condition, statistics, brill);
  if (value === null) return () => false;
  if (feature === 'verbGroup') {
    return (_, position, tags) =>
      statistics.grouper.places(tags.map((tag) => statistics.tags.name(tag)))[position] === value;
  }
  const ofWord = wholeWordTest(feature, value, statistics);
  if (ofWord) return (words, position) => ofWord(words[position]);
  const holds = spellingTest(condition, rule, statistics);
  return (words, position) => {
    const word = words[position];
    return holds(word.key) || (word.casing === Casing.opening && !brill && holds(word.folded));
  };
}
