import { NO_TAG } from '../lexicon/tags';
import type { SentenceTagger } from '../methods/sentence-tagger';
import type { Example } from '../statistics';
import type { Model } from './model';

function hasTags(tags: readonly number[]): boolean {
  return tags.some((tag) => tag !== NO_TAG);
}

/** Learns online the change from one version of a sentence to another. A `before` that was never learned is ignored. */
export function reviseModel(
  { statistics, corrections }: Model,
  tagger: SentenceTagger,
  before: Example,
  after: Example,
): void {
  const { words } = after;
  if (words.length !== before.words.length || words.some((word, at) => word !== before.words[at])) {
    throw new RangeError('Only the tags of a sentence can be revised, not its words.');
  }
  const old = statistics.remove(before) ? before.tags : words.map(() => NO_TAG);
  const kept = old.map((tag, at) => (tag === after.tags[at] ? tag : NO_TAG));
  const withdrawn = old.map((tag, at) => (kept[at] === NO_TAG ? tag : NO_TAG));
  const added = after.tags.map((tag, at) => (kept[at] === NO_TAG ? tag : NO_TAG));
  const query = { words, fixed: kept };

  statistics.add({ words, tags: kept });
  if (hasTags(withdrawn)) {
    corrections.withdraw({ words, tags: withdrawn });
    tagger.unlearn?.(query, withdrawn);
  }
  if (hasTags(added)) {
    corrections.note({ words, tags: added }, tagger.decide(query).tags);
    tagger.learn?.(query, added);
    statistics.pairs.addSentence(words);
  }
  statistics.remove({ words, tags: kept });
  statistics.add(after);
}
