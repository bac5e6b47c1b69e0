// The library's types. They import nothing, so that no change inside the engine can alter what is promised here.

type LayerName = 'lemma' | 'features' | 'gloss';

export interface Token {
  form: string;
  tag?: string;
  lemma?: string;
  /** As CoNLL-U writes them: `Case=Nom|Number=Plur`. */
  features?: string;
  gloss?: string;
  /** The spacing after the word; one space by default. */
  after?: string;
}

/** One that was read from a file also holds, in properties of its own, what the file had besides. */
export interface Sentence {
  tokens: Token[];
  /** By default, whether every word has a tag. Only approved sentences are learned from. */
  approved?: boolean;
}

export interface ReadOptions {
  /** The file's name. Its extension helps to tell the format, and errors name it. */
  name?: string;
  /** As for `--from`; detected by default. */
  format?: string;
  /** Such as `windows-1250`; detected by default. */
  encoding?: string;
  /** The CoNLL-U column that holds the tags; detected by default. */
  column?: 'upos' | 'xpos';
  /** The column of a table that holds the tags, by its header or its number from 1; detected by default. */
  tagColumn?: string;
}

export interface Corpus {
  sentences: Sentence[];
  /** What the reader had to choose, and what it found amiss: a sentence for each. */
  notices: string[];
}

export interface WriteOptions {
  /** As for `--to`. */
  format: string;
  /** The CoNLL-U column for the tags. By default the one that they came from, or XPOS unless all are Universal. */
  column?: 'upos' | 'xpos';
  /** Told of anything that the format cannot hold. */
  onWarning?: (warning: string) => void;
}

export interface TokenizeOptions {
  /** Marks that count as letters, such as `'` or `!`. */
  letters?: string;
  /** Words, with their full stop, that do not end a sentence. */
  abbreviations?: string[];
  sentencePerLine?: boolean;
}

export interface TrainOptions {
  /** As for `--method`; `blend` by default. */
  method?: string;
  /** Learned beside the tags; none by default. */
  layers?: readonly LayerName[];
}

export interface Tagger {
  /** A tag for each word of one sentence. */
  tag(words: readonly string[]): string[];
  /** A copy with the tags, and the layers that were learned, filled in. Values that it has already stay. */
  annotate(sentence: Sentence): Sentence;
  /** The model file of the command line. */
  save(): Uint8Array;
}
