// Which of UPOS and XPOS holds the tags. A comment of ours says so for the whole file, or, in a file that uses both,
// for each sentence.
import type { ConlluColumn } from '../../corpus/carried';
import { UNSET } from '../../corpus/conllu-rows';

const COLUMNS = ['upos', 'xpos'] as const;

export const columnComment = (column: ConlluColumn): string => `# tag_column = ${column}`;

export function columnNamedBy(comment: string): ConlluColumn | undefined {
  return COLUMNS.find((column) => comment === columnComment(column));
}

export function columnsNamedIn(text: string): ConlluColumn[] {
  return COLUMNS.filter((column) => text.includes(`${columnComment(column)}\n`));
}

export function tagIn(field: string): string {
  const tag = field.trim();
  return tag === UNSET ? '' : tag;
}

/** XPOS if Brillig wrote it so, or if it alone is filled in. */
export function detectColumn(text: string): ConlluColumn {
  if (columnsNamedIn(text).includes('xpos')) return 'xpos';
  const hasUpos = /^\d+\t[^\t\n]*\t[^\t\n]*\t[^_\t\n]/m.test(text);
  return !hasUpos && /^\d+(?:\t[^\t\n]*){3}\t[^_\t\n]/m.test(text) ? 'xpos' : 'upos';
}

/** Whether the file gives Universal tags, and always the same one for an XPOS. */
export function isUposDerived(pairs: readonly [xpos: string, upos: string][]): boolean {
  const universals = new Map(pairs);
  return (
    pairs.some(([, upos]) => upos !== UNSET) && pairs.every(([xpos, upos]) => !xpos || universals.get(xpos) === upos)
  );
}
