import type { Sentence } from '../../corpus/sentence';
import { isMarkedChecked, needsMarks } from './approval';
import { valueColumns } from '../rows/value-columns';
import type { WriteOptions } from '../types';

const PLURALS = new Map([
  ['lemma', 'lemmas'],
  ['gloss', 'glosses'],
]);

/** Every line has the same keys, since programs that load a data set take its schema from the first. */
export function* writeJsonl(sentences: readonly Sentence[], options: WriteOptions): Generator<string> {
  const columns = valueColumns(sentences, options.layers);
  const hasMarks = sentences.some(needsMarks);
  const details = (
    [
      ['reference', 'id'],
      ['speaker', 'speaker'],
      ['freeTranslation', 'translation'],
    ] as const
  ).filter(([detail]) => sentences.some((sentence) => sentence[detail]));
  for (const sentence of sentences) {
    const { tokens, approved } = sentence;
    const record = new Map<string, unknown>([
      ['tokens', tokens.map(({ form }) => form)],
      ['tags', tokens.map(({ tag }) => tag ?? '')],
      ...details.map(([detail, key]) => [key, sentence[detail] ?? ''] as const),
    ]);
    if (hasMarks)
      record.set('approved', approved).set(
        'checked',
        tokens.map((token) => approved || isMarkedChecked(token)),
      );
    for (const { header, valuesOf } of columns) {
      const key = PLURALS.get(header) ?? header;
      record.set(record.has(key) ? `${key}_2` : key, valuesOf(sentence));
    }
    yield `${JSON.stringify(Object.fromEntries(record))}\n`;
  }
}
