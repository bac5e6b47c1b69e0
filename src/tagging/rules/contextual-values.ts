import type { Statistics } from '../statistics';
import { EDGE } from '../lexicon/tags';
import { Casing } from '../lexicon/vocabulary';
import { listAt, ListWriter, type Lists } from '../tables/lists';
import { postingsOf, SlotValues, tokenCountsOf, withoutRare, type Column } from './slot-values';
import type { Slot } from './templates';
import type { FlatCorpus } from './flat-corpus';

function tagColumn({ current }: FlatCorpus, { tags }: Statistics): Column {
  const numbers = Int32Array.from({ length: tags.size + 1 }, (_, tag) => tag);
  return {
    items: current,
    lists: { starts: numbers, values: numbers },
    name: (tag) => (tag === EDGE ? null : tags.name(tag)),
    positionsOf: undefined,
  };
}

/** A word that opens its sentence also answers to its lower case. The edge is left to the tag slots. */
function spellingLists({ words }: FlatCorpus): Lists {
  const writer = new ListWriter(words.length, 2);
  for (let number = 0; number < words.length; number++) {
    const word = words[number];
    if (word?.casing === Casing.opening) writer.add(word.foldedId);
    if (word) writer.add(word.keyId);
    writer.close();
  }
  return writer.lists;
}

/** The tags and words around each token. */
export function contextualValues(
  corpus: FlatCorpus,
  statistics: Statistics,
  threshold: number,
): (slot: Slot) => SlotValues {
  const { spellings } = statistics.vocabulary;
  const lists = spellingLists(corpus);
  const tokenCounts = tokenCountsOf(lists, corpus.frequencies, spellings.size);
  const postings = postingsOf(corpus.tokens, corpus.wordNumbers, lists, tokenCounts);
  const tags = tagColumn(corpus, statistics);
  /** By the number of a slot's offsets, since a word can be behind a fix at each. */
  const wordColumns: Column[] = [];
  const wordColumn = (offsetCount: number): Column =>
    (wordColumns[offsetCount] ??= {
      items: corpus.wordNumbers,
      lists: withoutRare(lists, tokenCounts, threshold / offsetCount),
      name: (spelling) => spellings.name(spelling),
      positionsOf: (spelling) => listAt(postings, spelling),
    });
  return ({ feature, offsets }) => new SlotValues(feature === 'tag' ? tags : wordColumn(offsets.length), offsets);
}
