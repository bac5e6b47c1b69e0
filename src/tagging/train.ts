import type { Progress } from '../corpus/problem';
import { Knowledge } from './knowledge';
import { pack, unpack } from './model/container';
import { restoreCounts, saveCounts } from './model/counts';
import { certainty, weightOf, type Distribution } from './tables/distribution';
import type { SentenceToTag, TagCount, Tagger, TaggerSetup, TrainingData } from './tagger';

function hmmTagger(knowledge: Knowledge): Tagger {
  const { tags, vocabulary, lexicon, emissions, decoder } = knowledge;
  const columns = ({ forms, fixed }: SentenceToTag): Distribution[] => {
    knowledge.defaults.commonTag();
    return vocabulary.sentence(forms).map((word, at) => {
      const name = fixed?.[at];
      return name === undefined ? emissions.of(word) : certainty(tags.id(name));
    });
  };
  const counts = (form: string): TagCount[] =>
    lexicon.counts(vocabulary.word(form)).map(({ tag, count }) => ({ tag: tags.name(tag), count }));
  const tagger: Tagger = {
    tag: (sentence) => decoder.bestPath(columns(sentence)).map((tag) => tags.name(tag)),
    suggest(sentence) {
      const words = vocabulary.sentence(sentence.forms);
      const free = decoder.marginals(columns({ forms: sentence.forms }));
      const marginals = decoder.marginals(columns(sentence));
      return decoder.bestPath(columns(sentence)).map((tag, at) => ({
        tag: tags.name(tag),
        confidence: weightOf(marginals[at], tag),
        alternatives: free[at].tags
          .filter((other) => other !== tag)
          .map((other) => ({ tag: tags.name(other), probability: weightOf(free[at], other) }))
          .sort((one, other) => other.probability - one.probability)
          .slice(0, 4),
        isNew: !lexicon.isKnown(words[at]),
      }));
    },
    explain(sentence, position) {
      const { tag, confidence } = tagger.suggest(sentence)[position];
      const steps = [{ stage: 'hmm' as const, tag, probability: confidence }];
      return { counts: counts(sentence.forms[position]), dictionaryTags: [], analyserTags: [], steps };
    },
    learn: (sentence) => knowledge.add(knowledge.intern(sentence)),
    unlearn: (sentence) => knowledge.remove(knowledge.intern(sentence)),
    setOwnRules: () => undefined,
    counts,
    get tokenCount() {
      return lexicon.tokenCount;
    },
    rules: { lexical: [], contextual: [] },
    save() {
      const { words, wordCounts, trigramCounts } = saveCounts(knowledge);
      const description = { setup: knowledge.setup, tags: tags.names, words };
      return pack({ description, arrays: [wordCounts, trigramCounts] });
    },
  };
  return tagger;
}

export function trainTagger(data: TrainingData, setup: TaggerSetup, progress?: Progress): Tagger {
  const knowledge = new Knowledge(setup);
  for (const sentence of data.goal) knowledge.add(knowledge.intern(sentence));
  progress?.(1);
  return hmmTagger(knowledge);
}

export function loadTagger(bytes: Uint8Array): Tagger {
  const { description, arrays } = unpack(bytes);
  const { setup, tags, words } = description as { setup: TaggerSetup; tags: string[]; words: string[] };
  const knowledge = new Knowledge(setup, tags);
  restoreCounts(knowledge, { words, wordCounts: arrays[0], trigramCounts: arrays[1] });
  return hmmTagger(knowledge);
}
