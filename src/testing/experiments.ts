import { NO_RESOURCES } from '../tagging/resources';
import type { TaggedSentence } from '../corpus/sentence';
import { DEFAULT_TAGGER_SETTINGS } from '../tagging/settings';
import type { MethodName } from '../tagging/methods/labels';
import type { TaggerSetup } from '../tagging/tagger';
import { tagged } from './notation';

/** A setup in which an unknown word starts as `N`. */
export function setupFor(method: MethodName): TaggerSetup {
  const tagset = { tags: [{ name: 'N' }], noun: 'N' };
  return { tagset, settings: { ...DEFAULT_TAGGER_SETTINGS, method }, resources: NO_RESOURCES };
}

/** A different word for each number. */
export function madeUpWord(number: number): string {
  return [...String(number * 7 + 100)].map((digit) => 'bakumitolr'[Number(digit)]).join('');
}

/** Six tokens a sentence. Each has a verb of its own, which only its ending gives away, and "can" with two tags. */
export function madeUpCorpus(sentences: number): TaggedSentence[] {
  return Array.from({ length: sentences }, (_, index) =>
    tagged(`we/P can/A ${madeUpWord(index)}ize/V ${index % 2 === 0 ? 'the/D can/N' : 'it/P now/R'} ./.`),
  );
}
