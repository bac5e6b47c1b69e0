// The headers by which the columns of a corpus are known, in lower case and without spaces or punctuation.
import { LAYER_HEADERS } from '../../corpus/carried-layers';
import type { TableRow } from '../table/row';
import type { HeaderNames } from '../table/table';
import type { ColumnRole, DetectedColumn } from '../types';

export const TAG_HEADERS = 'tag tags pos postag postags partofspeech wordclass category class label'.split(' ');
export const WORD_HEADERS = 'word words token tokens form wordform'.split(' ');

const FOREIGN_WORD_HEADERS = 'mot palabra palavra parola wort woord kata neno kelime słowo slovo слово كلمة کلمه 词';
const FOREIGN_TAG_HEADERS =
  'étiquette catégorie etiqueta categoría categoria wortart kelaskata etiket частьречи тег 词性';

export const CORPUS_HEADERS: HeaderNames<Exclude<ColumnRole, 'other'>> = {
  word: [...WORD_HEADERS, 'forms', 'orth', 'surface', 'text', ...FOREIGN_WORD_HEADERS.split(' ')],
  tag: [
    ...TAG_HEADERS,
    ...'xpos xpostag upos upostag upostags xpostags cpostag cpos ctag labels'.split(' '),
    ...FOREIGN_TAG_HEADERS.split(' '),
  ],
  universal: ['upos', 'upostag', 'universal', 'universaltag'],
  sentence: 'sentenceid sentid sentenceno sentencenumber sentencenum sentenceidx sentno sentence sent sid'.split(' '),
  position: 'tokenid wordid tokenno wordno position index id no'.split(' '),
  approved: ['approved'],
  checked: ['checked'],
  reference: ['reference'],
  ...LAYER_HEADERS,
};

export type CellReader = (row: TableRow) => string;

export function hasColumn(columns: readonly DetectedColumn[], role: ColumnRole): boolean {
  return columns.some((column) => column.role === role);
}

export function cellReader(columns: readonly DetectedColumn[], role: ColumnRole): CellReader {
  const column = columns.findIndex((each) => each.role === role);
  return ({ cells }) => (column >= 0 && column < cells.length ? cells[column] : '');
}
