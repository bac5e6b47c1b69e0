// Everything here is plain data, so it can cross to and from a worker.
import type { ConlluColumn } from '../corpus/carried';
import type { Problem } from '../corpus/problem';
import type { Sentence } from '../corpus/sentence';
import type { Tagset, UniversalTag } from '../corpus/tagset';
import type { TokenizerSettings } from '../tokenizer/settings';

export interface InputFile {
  /** Only its extension matters, as a hint. */
  name: string;
  bytes: Uint8Array;
}

export const COLUMN_ROLES = ['word', 'tag', 'sentence', 'position', 'approved', 'universal', 'other'] as const;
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

export interface ReadOptions extends TableOptions {
  /** The name of a format in `list.ts`. */
  format?: string;
  /** The role of each of a table's columns. */
  columns?: ColumnRole[];
  column?: ConlluColumn;
  tokenizer?: TokenizerSettings;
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

/** How the file was read. A field is absent where it does not apply to the format. */
export interface Detected {
  format: string;
  encoding?: string;
  encodingGuessed?: boolean;
  separator?: string;
  hasHeader?: boolean;
  columns?: DetectedColumn[];
  column?: ConlluColumn;
  sheet?: string;
  sheets?: string[];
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
  problems: Problem[];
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
  /** Whether the tags of unapproved sentences are written. Their words always are. */
  includeUnapproved?: boolean;
}

export interface Written {
  bytes: Uint8Array<ArrayBuffer>;
  warnings: string[];
}
