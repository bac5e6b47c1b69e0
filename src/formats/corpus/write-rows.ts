import type { Sentence, Token } from '../../corpus/sentence';
import type { Cell } from '../table/write-csv';

interface ExtraColumns {
  headers: string[];
  cellsOf: (sentence: Sentence) => (token: Token) => string[];
}

/** The columns that the sentences' files had besides ours, matched by name across files. */
function extraColumns(sentences: readonly Sentence[]): ExtraColumns {
  const namesOf = (sentence: Sentence): string[] =>
    (sentence.carried?.headers ?? []).map((header, at, all) => {
      if (header === '') return `extra ${at + 1}`;
      return all.indexOf(header) === at ? header : `${header} ${at + 1}`;
    });
  const headers = [...new Set(sentences.flatMap(namesOf))];
  const cellsOf = (sentence: Sentence): ((token: Token) => string[]) => {
    const names = namesOf(sentence);
    const places = headers.map((header) => names.indexOf(header));
    return (token) => places.map((place) => token.carried?.cells?.[place] ?? '');
  };
  return { headers, cellsOf };
}

export function writeTsv(sentences: readonly Sentence[]): string {
  const extra = extraColumns(sentences);
  const blocks = sentences.map((sentence) => {
    const cellsOf = extra.cellsOf(sentence);
    const lines = sentence.tokens.map((token) => {
      const others = cellsOf(token).map((cell) => `\t${cell.replace(/[\t\r\n]+/g, ' ')}`);
      return `${token.form}\t${token.tag ?? ''}${others.join('')}\n`;
    });
    return `${lines.join('')}\n`;
  });
  return blocks.join('');
}

/** A header, then a row for each token. */
export function spreadsheetRows(sentences: readonly Sentence[]): Cell[][] {
  const marksApproval = sentences.some(({ approved, tokens }) => !approved && tokens.some((token) => token.tag));
  const extra = extraColumns(sentences);
  const rows: Cell[][] = [['sentence', 'word', 'tag', ...(marksApproval ? ['approved'] : []), ...extra.headers]];
  sentences.forEach((sentence, at) => {
    const approval = marksApproval ? [sentence.approved ? 'yes' : 'no'] : [];
    const cellsOf = extra.cellsOf(sentence);
    for (const token of sentence.tokens)
      rows.push([at + 1, token.form, token.tag ?? '', ...approval, ...cellsOf(token)]);
  });
  return rows;
}
