// Everything here is plain data, so it can cross to and from a worker.
import type { ConlluColumn } from '../corpus/carried';
import { WORD_LAYERS, type WordLayer } from '../corpus/layers';
import type { Problem } from '../corpus/problem';
import type { Sentence } from '../corpus/sentence';
import type { Tagset, UniversalTag } from '../corpus/tagset';
import type { CleanUpChoices, FoundCleanUp } from '../tokenizer/clean-ups/list';
import type { TokenizerSettings } from '../tokenizer/settings';
import type { DetectedTier, TierRoles } from './field/tiers';

export interface InputFile {
  /** Only its extension matters, as a hint. */
  name: string;
  bytes: Uint8Array;
}

export const COLUMN_ROLES = [
  'word',
  'tag',
  ...WORD_LAYERS,
  'sentence',
  'position',
  'reference',
  'approved',
  'checked',
  'universal',
  'other',
] as const;
/** `position` numbers the words of a sentence, `universal` gives a tag's Universal tag, and `other` is carried along. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** Whatever is left out is detected. */
export interface TableOptions {
  /** A WHATWG label, such as `windows-1250`. */
  encoding?: string;
  /** What stands between a word and its tag, or between columns. A space stands for any run of spaces. */
  separator?: string;
  hasHeader?: boolean;
  sheet?: string;
}

export const SENTENCE_BREAKS = ['marked', 'punctuation'] as const;
/** In a file of ready-made tokens, sentences end where the file marks it, or also after final punctuation. */
export type SentenceBreaks = (typeof SENTENCE_BREAKS)[number];

export interface ReadOptions extends TableOptions {
  /** The name of a format in `list.ts`. */
  format?: string;
  /** The role of each of a table's columns. */
  columns?: ColumnRole[];
  /** The column that holds the tags, by its header or by its number from 1. The others are detected. */
  tagColumn?: string;
  column?: ConlluColumn;
  /** Takes the place of detection when no column is given, except in a file that says that it uses both. */
  defaultColumn?: ConlluColumn;
  /** The roles of some of an interlinear text's tiers. The others are detected. */
  tiers?: TierRoles;
  sentenceBreaks?: SentenceBreaks;
  /** The layers whose values in CoNLL-U's fields or a table's columns are stored on the words, and not only carried. */
  layers?: readonly WordLayer[];
  tokenizer?: TokenizerSettings;
  cleanUps?: CleanUpChoices;
  /** Gives the forms to keep whole. Only running text asks for them, and only the side that reads can add this. */
  knownForms?: () => readonly string[] | Promise<readonly string[]>;
  /** What the file's tags count as; `approved` by default. Sentences that it marks as unapproved are always drafts. */
  tags?: 'approved' | 'drafts';
  /** Gives each group of `similarTags` its commonest spelling. */
  mergeSimilarTags?: boolean;
}

export interface DetectedColumn {
  role: ColumnRole;
  /** Empty when it has none. */
  header: string;
  /** Its first few values. */
  examples: string[];
}

export interface EncodingGuess {
  encoding: string;
  /** The same few words of the file for each guess, as that encoding reads them. */
  sample: string;
}

/** How the file was read. A field is absent where it does not apply to the format. */
export interface Detected {
  format: string;
  encoding?: string;
  encodingGuessed?: boolean;
  /** For a file that is not Unicode, the likeliest encodings, best first. */
  encodingGuesses?: EncodingGuess[];
  sentenceBreaks?: SentenceBreaks;
  separator?: string;
  hasHeader?: boolean;
  columns?: DetectedColumn[];
  column?: ConlluColumn;
  sheet?: string;
  sheets?: string[];
  /** For running text: the clean-ups that have something to do in it. */
  cleanUps?: FoundCleanUp[];
  tiers?: DetectedTier[];
}

/** One of the texts in a list of sentences, each of which starts where the last one ended. */
export interface TextPart {
  name?: string;
  /** How many sentences it has. */
  count: number;
}

/** A file that is kept whole, so that changes can be spliced into it, and how it was read. */
export interface Source extends InputFile {
  format: string;
  encoding: string;
  tiers: TierRoles;
}

export interface TagUse {
  tag: string;
  count: number;
  /** The Universal tag that the file most often gives beside it. */
  universal?: UniversalTag;
}

export interface ReadResult {
  /** Never empty. */
  sentences: Sentence[];
  detected: Detected;
  /** For a file that names its texts or has several. None is empty. */
  texts?: TextPart[];
  source?: Source;
  /** What the reader had to choose, and why: a sentence for each choice. */
  notices: string[];
  problems: Problem[];
  /** The layers that the file has values for. */
  layers: WordLayer[];
  /** Commonest first. */
  tags: TagUse[];
  /** Tags that differ only in letter case or Unicode spelling, commonest first, as they were before any merging. */
  similarTags: string[][];
}

export interface WriteOptions {
  format: string;
  /** Gives the Universal tags for CoNLL-U. */
  tagset?: Tagset;
  /** By default a CoNLL-U sentence keeps its column, and other sentences use XPOS unless all tags are Universal. */
  column?: ConlluColumn;
  /** The column of the sentences that did not come from CoNLL-U, when `column` is not given. */
  defaultColumn?: ConlluColumn;
  /** For one of several files: the sentences of them all, and where this file's start. */
  wholeExport?: { sentences: readonly Sentence[]; start: number };
  /** Whether all the values of unapproved sentences are written. Their words and checked tags always are. */
  includeUnapproved?: boolean;
  /** The layers to write. By default, those that the words have stored; in TSV, none. */
  layers?: readonly WordLayer[];
  /** The file that the sentences were read from. In its own format, they are spliced into it. */
  source?: Source;
  /** For the formats that keep texts apart. */
  texts?: readonly TextPart[];
  /** The code of the texts' writing system, for a new FieldWorks file. */
  language?: string;
  /** Gives a gloss to each word whose tag FieldWorks would drop for want of one. */
  placeholderGloss?: boolean;
}

export interface Written {
  bytes: Uint8Array<ArrayBuffer>;
  warnings: string[];
}
