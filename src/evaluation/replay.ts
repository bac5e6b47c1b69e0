import type { LayerValues, WordLayer } from '../corpus/layers';
import type { Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import { withTags } from '../corpus/tagset';
import type { WordClasses } from '../tagging/classes/word-classes';
import { wordClassesOf } from '../tagging/model/learn';
import type { Tagger, TaggerSetup } from '../tagging/tagger';
import { trainTagger } from '../tagging/train';
import { isSameValue } from './layer-scores';

const SENTENCES_PER_RELEARN = 25;

interface Effort {
  tokens: number;
  corrections: number;
}

export interface Replay extends Effort {
  /** One entry for each sentence passed. They add up to the totals. */
  history: Effort[];
  /** For each layer that is on, of the words that have a value in it. The totals above are for tags. */
  layers?: Partial<Record<WordLayer, Effort>>;
}

/** The linguist works from left to right, so a layer is suggested once the tags and the layers before it are right. */
function addLayerEffort(result: Replay, { layers }: Tagger, sentence: TaggedSentence): void {
  const corrected: LayerValues = {};
  for (const layer of layers.names) {
    const effort = ((result.layers ??= {})[layer] ??= { tokens: 0, corrections: 0 });
    const suggestions = layers.suggest({ ...sentence, layers: corrected })[layer];
    corrected[layer] = sentence.layers?.[layer];
    corrected[layer]?.forEach((right, at) => {
      if (right === undefined) return;
      effort.tokens++;
      if (!isSameValue(layer, suggestions?.[at].value, right)) effort.corrections++;
    });
  }
}

interface ReplayOptions {
  tokenLimit: number;
  /** Further untagged text, which is there from the start. */
  text?: readonly (readonly string[])[];
}

/** The shortest opening of the corpus that has `tokenLimit` tokens, or all of it. */
function sentencesToPass(corpus: readonly TaggedSentence[], tokenLimit: number): number {
  let count = 0;
  for (let tokens = 0; count < corpus.length && tokens < tokenLimit; count++) tokens += corpus[count].forms.length;
  return count;
}

/** Plays a linguist who annotates the corpus from an empty model, and counts the suggestions they have to correct. */
export function replay(
  corpus: readonly TaggedSentence[],
  setup: TaggerSetup,
  { tokenLimit, text = [] }: ReplayOptions,
  progress?: Progress,
): Replay {
  const tags = corpus.flatMap((sentence) => sentence.tags);
  const fullSetup = { ...setup, tagset: withTags(setup.tagset, tags) };
  let classes: WordClasses | undefined;
  const relearn = (approved: number): Tagger => {
    const untagged = [...corpus.slice(approved).map((sentence) => sentence.forms), ...text];
    const data = { goal: corpus.slice(0, approved), untagged };
    classes = wordClassesOf(data, fullSetup, classes);
    return trainTagger({ ...data, classes }, fullSetup);
  };

  const result: Replay = { tokens: 0, corrections: 0, history: [] };
  const count = sentencesToPass(corpus, tokenLimit);
  let tagger = relearn(0);
  for (let index = 0; index < count; index++) {
    if (index > 0 && index % SENTENCES_PER_RELEARN === 0) tagger = relearn(index);
    const sentence = corpus[index];
    const corrections = tagger.tag({ forms: sentence.forms }).filter((tag, at) => tag !== sentence.tags[at]).length;
    addLayerEffort(result, tagger, sentence);
    tagger.learn(sentence);
    result.history.push({ tokens: sentence.forms.length, corrections });
    result.tokens += sentence.forms.length;
    result.corrections += corrections;
    progress?.((index + 1) / count);
  }
  return result;
}
