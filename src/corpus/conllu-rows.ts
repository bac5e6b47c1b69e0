import type { ConlluCarried } from './carried';
import type { Sentence, Token } from './sentence';

/** The places of a CoNLL-U line's fields. */
export const FIELD = { id: 0, form: 1, lemma: 2, upos: 3, xpos: 4, feats: 5, head: 6, deprel: 7, deps: 8, misc: 9 };
export const FIELD_COUNT = 10;
export const UNSET = '_';

const NO_ANNOTATION = Array<string>(FIELD_COUNT - 2).fill(UNSET);
const TEXT_COMMENT = /^#\s*text\s*=/;

/** One line of a CoNLL-U sentence other than a range. A row without a token is an empty node. */
export interface Row {
  fields: string[];
  token?: Token;
  /** The fields of the multiword range that it belongs to. The range's words share the one array. */
  range?: string[];
}

export function blankFields(id: string, form: string): string[] {
  return [id, form, ...NO_ANNOTATION];
}

/** The sentence as CoNLL-U rows, in file order. The arrays are new, so the caller may change them. */
export function rowsOf(sentence: Sentence): Row[] {
  const words = sentence.tokens.map((token, at): Row => ({
    token,
    fields: [String(at + 1), token.form].concat(token.carried?.conllu?.split('\t') ?? NO_ANNOTATION),
  }));
  const otherLines = sentence.carried?.conllu?.otherLines;
  if (!otherLines) return words;

  const emptyNodes = new Map<number, Row[]>();
  for (const line of otherLines) {
    const fields = line.split('\t');
    const [first, second] = fields[FIELD.id].split(/[-.]/).map(Number);
    if (fields[FIELD.id].includes('-')) words.slice(first - 1, second).forEach((word) => (word.range = fields));
    else emptyNodes.set(first, [...(emptyNodes.get(first) ?? []), { fields }]);
  }
  return [...(emptyNodes.get(0) ?? []), ...words.flatMap((word, at) => [word, ...(emptyNodes.get(at + 1) ?? [])])];
}

/** False only for a sentence that came from a CoNLL-U file in another normal form, which must go back as it came. */
export function isFromNfcFile({ tokens, carried }: Sentence): boolean {
  if (!carried?.conllu || carried.conllu.fromNfcFile) return true;
  const { comments, otherLines = [] } = carried.conllu;
  const text = [...comments, ...otherLines, ...tokens.map((token) => `${token.form}\t${token.carried?.conllu}`)].join(
    '\n',
  );
  return text === text.normalize('NFC');
}

/** What the token carries, without the file's tag in the column that is being annotated. */
export function withoutCarriedTag({ carried }: Token, source?: ConlluCarried): Token['carried'] {
  if (!source || carried?.conllu === undefined) return carried;
  return {
    ...carried,
    conllu: carried.conllu
      .split('\t')
      .with(FIELD[source.column] - FIELD.lemma, UNSET)
      .join('\t'),
  };
}

/** What `# text` says: a range's own spelling stands for its words. */
export function surfaceText(rows: readonly Row[]): string {
  const words = rows.filter((row) => row.token);
  return words
    .map(({ token, range, fields }, at) => {
      if (range && words[at + 1]?.range === range) return '';
      return (range ?? fields)[FIELD.form] + (token?.after === '' || at === words.length - 1 ? '' : ' ');
    })
    .join('');
}

export function withTextComment(carried: ConlluCarried, rows: readonly Row[]): string[] {
  return carried.comments.map((comment) => (TEXT_COMMENT.test(comment) ? `# text = ${surfaceText(rows)}` : comment));
}

export function hasSpaceAfter(misc: string): boolean {
  return !misc.includes('SpaceAfter=No') || !misc.split('|').includes('SpaceAfter=No');
}

/** MISC, changed only if it disagrees about the space. */
export function withSpaceAfter(misc: string, spaced: boolean): string {
  if (hasSpaceAfter(misc) === spaced) return misc;
  const others = misc.split('|').filter((item) => item !== UNSET && !/^Spaces?After=/.test(item));
  return (spaced ? others : [...others, 'SpaceAfter=No']).join('|') || UNSET;
}
