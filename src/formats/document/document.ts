// A document as data, which the page shows and which is written as HTML or LaTeX. Every string in it is plain text.

/** Some words of a sentence around one that is marked. */
export interface Quotation {
  before: string;
  marked: string;
  after: string;
  direction: 'ltr' | 'rtl';
}

/** `word` is of the language described, and `tag` is a tag's name. */
export type Inline = string | { word: string } | { tag: string } | { quotation: Quotation };

export interface TableColumn {
  title: string;
  /** Its share of the table's width, for formats that cannot work it out. The shares add up to 1. */
  width: number;
  isFigure?: boolean;
}

export type Block =
  | { kind: 'heading' | 'subheading' | 'paragraph'; text: Inline[] }
  | { kind: 'list'; items: Inline[][] }
  | { kind: 'table'; columns: TableColumn[]; rows: Inline[][][] };

export interface TextDocument {
  title: string;
  blocks: Block[];
}

/** The items with a comma between each two. */
export function commaSeparated(items: readonly Inline[][]): Inline[] {
  return items.flatMap((item, at) => (at === 0 ? item : [', ', ...item]));
}
