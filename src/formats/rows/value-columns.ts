// The columns that are written beside the words and tags: the layers, and whatever else the sentences' files had.
import { carriedValues, DRAFTS_HEADER, draftsMark, isDraftsHeader, layerColumn } from '../../corpus/carried-layers';
import { WORD_LAYERS, type WordLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';

interface ValueColumn {
  header: string;
  /** A value for each word. */
  valuesOf: (sentence: Sentence) => string[];
}

function namesOf(sentence: Sentence): string[] {
  return (sentence.carried?.headers ?? []).map((header, at, all) => {
    if (header === '') return `extra ${at + 1}`;
    return all.indexOf(header) === at ? header : `${header} ${at + 1}`;
  });
}

function cellsAt({ tokens }: Sentence, place: number): string[] {
  return tokens.map((token) => token.carried?.cells?.[place] ?? '');
}

/** A value that is still the file's is written as the file spelled it. */
function layerValues(sentence: Sentence, layer: WordLayer): string[] {
  const carried = carriedValues(sentence, layer);
  const cells = cellsAt(sentence, layerColumn(sentence.carried?.headers ?? [], layer));
  return sentence.tokens.map(({ [layer]: value }, at) =>
    value === undefined || value === carried[at] ? cells[at] || carried[at] : value,
  );
}

/** Other columns are matched by name across files. Without `layers`, those that some word has stored are written. */
export function valueColumns(sentences: readonly Sentence[], layers?: readonly WordLayer[]): ValueColumn[] {
  const headers = [...new Set(sentences.flatMap(namesOf))];
  const layerOf = (header: string): WordLayer | undefined =>
    WORD_LAYERS.find((layer) => layerColumn([header], layer) === 0);
  const isWanted = (layer: WordLayer): boolean =>
    layers?.includes(layer) ?? sentences.some(({ tokens }) => tokens.some((token) => token[layer]));
  const added = WORD_LAYERS.filter((layer) => isWanted(layer) && layerColumn(headers, layer) < 0);
  const columns = [...added, ...headers.filter((header) => !isDraftsHeader(header))].flatMap(
    (header): ValueColumn | [] => {
      const layer = layerOf(header);
      if (layer && (added.includes(layer) || headers[layerColumn(headers, layer)] === header)) {
        return { header, valuesOf: (sentence) => layerValues(sentence, layer) };
      }
      // Two files that name one layer differently share its column, but one file's two columns stay apart.
      const isSecond = (names: string[]): boolean => !layer || names.indexOf(header) > layerColumn(names, layer);
      if (!sentences.some((sentence) => isSecond(namesOf(sentence)))) return [];
      return { header, valuesOf: (sentence) => cellsAt(sentence, namesOf(sentence).indexOf(header)) };
    },
  );
  const written = columns.flatMap(({ header }) => layerOf(header) ?? []);
  const marksOf = (sentence: Sentence): string[] =>
    sentence.tokens.map((token) => draftsMark(sentence, token, written));
  const hasMarks = written.length > 0 && sentences.some((sentence) => marksOf(sentence).some(Boolean));
  return hasMarks ? [...columns, { header: DRAFTS_HEADER, valuesOf: marksOf }] : columns;
}
