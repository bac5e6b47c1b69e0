// What a file held that Brillig does not edit. It is plain JSON data, and travels with its token or sentence.

export type ConlluColumn = 'upos' | 'xpos';

export interface TokenCarried {
  /** The CoNLL-U fields from LEMMA to MISC, joined by tabs: one string is far smaller to store than eight. */
  conllu?: string;
  /** A table's other cells, in the order of the sentence's `headers`. */
  cells?: string[];
  /** Where it stands in its text's source: the index of the utterance, and of the word if the file has words. */
  place?: [utterance: number, word?: number];
}

export interface ConlluCarried {
  /** Where the tags were read from. */
  column: ConlluColumn;
  /** Whole lines, with their `#`. */
  comments: string[];
  /** The whole lines of multiword ranges and empty nodes. Their IDs say where they stand. */
  otherLines?: string[];
  /** Set by an edit, after which the sentence no longer shows whether its file was in NFC. */
  fromNfcFile?: true;
  /** The file's UPOS follows from its XPOS, so it changes when XPOS is corrected. */
  uposDerived?: true;
}

/** An opening tag of a vertical file. Its line tells it from another that is spelled the same. */
export type EnclosingElement = [line: number, markup: string];

export interface SentenceCarried {
  conllu?: ConlluCarried;
  /** The names of a table's other columns; empty for a column that had none. */
  headers?: string[];
  /** The elements that it stands in, outermost first. */
  elements?: EnclosingElement[];
}
