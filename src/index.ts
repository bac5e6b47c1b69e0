// The library. Every name exported here is promised for good: see docs/library.md.
import { WORD_LAYERS } from './corpus/layers';
import { InputError, type Problem } from './corpus/problem';
import { fixedLayers, formsOf } from './corpus/sentence';
import { countTags } from './formats/corpus/tags';
import { readCorpus as readFile } from './formats/read';
import { writeCorpus as writeFile } from './formats/write';
import { checkedBytes, checkedChoice, checkedWords, engineSentence, engineSentences } from './library/arguments';
import type {
  Corpus,
  ReadOptions,
  Sentence,
  Tagger,
  TokenizeOptions,
  TrainOptions,
  WriteOptions,
} from './library/types';
import { inferTagset } from './project/infer-tagset';
import { trainingDataOf } from './project/training-data';
import { METHOD_NAMES } from './tagging/methods/labels';
import { NO_RESOURCES } from './tagging/resources';
import { DEFAULT_TAGGER_SETTINGS } from './tagging/settings';
import type { Tagger as EngineTagger } from './tagging/tagger';
import { loadTagger as loadModel, trainTagger } from './tagging/train';
import { DEFAULT_TOKENIZER_SETTINGS } from './tokenizer/settings';
import { splitText } from './tokenizer/split-text';

export type { Sentence, Tagger, Token } from './library/types';

/** Reads a text or a corpus in any format. A file that cannot be read throws an error that names the cause. */
export async function readCorpus(bytes: Uint8Array | ArrayBuffer, options: ReadOptions = {}): Promise<Corpus> {
  const { name = '', format, encoding, column, tagColumn } = options;
  const placed = ({ line, message }: Problem): string =>
    [[name, line && `line ${line}`].filter(Boolean).join(', '), message].filter(Boolean).join(': ');
  try {
    const file = { name, bytes: checkedBytes(bytes) };
    const read = await readFile(file, { format, encoding, column, tagColumn, layers: WORD_LAYERS });
    return { sentences: read.sentences, notices: [...read.notices, ...read.problems.map(placed)] };
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(error), error.line) : error;
  }
}

/** Writes every value that the format has a place for. */
export async function writeCorpus(sentences: readonly Sentence[], options: WriteOptions): Promise<Uint8Array> {
  const { format, column, onWarning } = options;
  const { bytes, warnings } = await writeFile(engineSentences(sentences), { format, column, includeUnapproved: true });
  for (const warning of warnings) onWarning?.(warning);
  return bytes;
}

/** Splits running text into sentences and words. */
export function tokenize(text: string, options: TokenizeOptions = {}): Sentence[] {
  if (typeof text !== 'string') throw new InputError('The text must be a string.');
  const defaults = DEFAULT_TOKENIZER_SETTINGS;
  const { letters = defaults.letters, abbreviations = defaults.abbreviations, sentencePerLine = false } = options;
  const tokenizer = { ...defaults, letters, abbreviations, sentencePerLine };
  return splitText(text, { tokenizer }).sentences.map(({ tokens }) => ({ tokens }));
}

function libraryTagger(tagger: EngineTagger): Tagger {
  return {
    tag: (words) => tagger.tag({ forms: checkedWords(words) }),
    annotate(given) {
      const sentence = engineSentence(given);
      const forms = formsOf(sentence);
      const guesses = tagger.suggest({ forms, fixed: sentence.tokens.map((token) => token.tag) });
      const tags = guesses.map(({ tag }) => tag);
      const suggested = tagger.layers.suggest({ forms, tags, layers: fixedLayers(sentence) }, guesses);
      const tokens = given.tokens.map((token, at) => {
        const filled = { ...token, tag: tags[at] };
        for (const layer of WORD_LAYERS) {
          const value = token[layer] ?? suggested[layer]?.[at].value;
          if (value !== undefined) filled[layer] = value;
        }
        return filled;
      });
      return { ...given, tokens };
    },
    save: () => tagger.save(),
  };
}

/** Learns from the approved sentences, and takes the others as untagged text. The same input gives the same tagger. */
export function train(sentences: readonly Sentence[], options: TrainOptions = {}): Tagger {
  const method = checkedChoice(options.method ?? DEFAULT_TAGGER_SETTINGS.method, METHOD_NAMES, 'methods');
  const layers = options.layers?.map((layer) => checkedChoice(layer, WORD_LAYERS, 'layers'));
  const corpus = engineSentences(sentences);
  const data = trainingDataOf(corpus);
  if (data.goal.length === 0) throw new InputError('No sentence is fully tagged and approved.');
  const settings = { ...DEFAULT_TAGGER_SETTINGS, method };
  return libraryTagger(
    trainTagger(data, { tagset: inferTagset(countTags(corpus)), settings, resources: NO_RESOURCES, layers }),
  );
}

/** Opens a model file of this or any earlier version. */
export function loadTagger(bytes: Uint8Array | ArrayBuffer): Tagger {
  return libraryTagger(loadModel(checkedBytes(bytes)));
}
