import type { BrillFiles } from '../../rules/brill-files';
import type { DictionaryEntry } from '../../corpus/word-lists';
import type { Rule } from '../../rules/rule';
import type { Statistics } from '../statistics';
import { NO_WORD } from '../lexicon/word-pairs';
import type { Model } from './model';

function lexiconOf({ lexicon, vocabulary, tags }: Statistics): DictionaryEntry[] {
  return [...new Set(lexicon.keys())].map((word) => ({
    word,
    tags: lexicon.tagsOf(vocabulary.word(word)).map((tag) => tags.name(tag)),
  }));
}

/** Only the pairs that a rule can ask about: the whole list would give away the text. */
function bigramsOf({ pairs, vocabulary, setup }: Statistics, rules: readonly Rule[]): BrillFiles['bigrams'] {
  const conditions = rules.flatMap((rule) => rule.conditions);
  const valuesOf = (feature: string): Set<string | null> =>
    new Set(conditions.filter((condition) => condition.feature === feature).map((condition) => condition.value));
  const [lefts, rights] = [valuesOf('seenAfter'), valuesOf('seenBefore')];
  const { spellings } = vocabulary;
  const flat = pairs.all();
  const bigrams = [...(setup.resources.brill?.bigrams ?? [])];
  for (let at = 0; at < flat.length; at += 2) {
    if (flat[at + 1] === NO_WORD) continue;
    const [left, right] = [flat[at] === NO_WORD ? null : spellings.name(flat[at]), spellings.name(flat[at + 1])];
    if (lefts.has(left) || rights.has(right)) bigrams.push([left, right]);
  }
  return bigrams;
}

/** What Brill's files can hold of a model. The linguist's own rules come last. */
export function brillFilesOf({ statistics, rules }: Model): BrillFiles {
  const { brill, ownRules } = statistics.setup.resources;
  const lexicalRules = [...(brill?.lexicalRules ?? []), ...rules.lexical];
  const contextualRules = [...(brill?.contextualRules ?? []), ...rules.contextual, ...ownRules];
  const bigrams = bigramsOf(statistics, [...lexicalRules, ...ownRules]);
  return { lexicon: lexiconOf(statistics), lexicalRules, contextualRules, bigrams };
}
