import type { Statistics } from '../statistics';
import type { Word } from '../lexicon/vocabulary';
import { listAt, type Lists } from '../tables/lists';
import { postingsOf, SlotValues, tokenCountsOf, withoutRare, type Column } from './slot-values';
import type { Slot } from './templates';
import { WordValues } from './word-values';
import type { FlatCorpus } from './flat-corpus';

/** The words of the tokens, each once, with how many tokens each has. `items` gives a token's place among them. */
function wordsAt(
  tokens: Int32Array,
  corpus: FlatCorpus,
): { words: Word[]; frequencies: Int32Array; items: Int32Array } {
  const words: Word[] = [];
  const frequencies = new Int32Array(corpus.words.length);
  const items = new Int32Array(corpus.gold.length);
  const places = new Int32Array(corpus.words.length).fill(-1);
  for (let index = 0; index < tokens.length; index++) {
    const number = corpus.wordNumbers[tokens[index]];
    if (places[number] < 0) places[number] = words.push(corpus.words[number] as Word) - 1;
    frequencies[(items[tokens[index]] = places[number])]++;
  }
  return { words, frequencies: frequencies.subarray(0, words.length), items };
}

/** The affixes, letters and usual neighbours of each unknown word. They never change, so each is worked out once. */
export function lexicalValues(
  corpus: FlatCorpus,
  statistics: Statistics,
  threshold: number,
): (slot: Slot) => SlotValues {
  const tokens = corpus.unknownTokens;
  const { words, frequencies, items } = wordsAt(tokens, corpus);
  const wordValues = new WordValues(words, statistics);
  const { names } = wordValues;
  return (slot) => {
    const all = wordValues.listsFor(slot);
    const valueCount = names.size;
    const lists = withoutRare(all, tokenCountsOf(all, frequencies, valueCount), threshold);
    let postings: Lists | undefined;
    const column: Column = {
      items,
      lists,
      name: (value) => names.name(value),
      positionsOf: (value) =>
        listAt((postings ??= postingsOf(tokens, items, lists, tokenCountsOf(lists, frequencies, valueCount))), value),
    };
    return new SlotValues(column, slot.offsets);
  };
}
