// The TSV 3 of WebAnno and INCEpTION: comments name the layers, and each row is an id, offsets, a word and its values.
import { InputError } from '../../corpus/problem';
import type { Format } from '../format';
import type { RowGroup } from '../rows/row-sentences';
import type { ReadOptions } from '../types';
import { checkSize, type Parsed } from './parsed';

const LAYER = /^#T_(?:SP|CH|RL)=(.*)$/gm;
const ROW = /^(\d+)-\d+\t\d+-\d+\t(.*)$/;

/** `...type.pos.POS|coarseValue|PosValue` gives `upos` and `pos`; a layer with one value gives its own name. */
function headersOf(declaration: string): string[] {
  const [type, ...features] = declaration.split('|').filter(Boolean);
  const layer = type.slice(type.lastIndexOf('.') + 1);
  if (features.length <= 1) return [layer];
  if (layer === 'POS') return features.map((feature) => (feature === 'coarseValue' ? 'upos' : 'pos'));
  return features.map((feature) =>
    layer === 'MorphologicalFeatures' && feature === 'value' ? 'features' : `${layer} ${feature}`,
  );
}

const unescaped = (cell: string): string => cell.replace(/\\(\\|[[\]|_;*]|->)/g, '$1');
/** `_` is no annotation, `*` one without a value, and `[3]` ties the words of one span together. */
const valueOf = (cell: string): string => unescaped(cell.replace(/(?<!\\)\[\d+\]/g, '').replace(/^[_*]$/, ''));

async function read(text: string, options: ReadOptions): Promise<Parsed> {
  checkSize(text, /^\d+-\d+\t/gm);
  const header = [
    'word',
    ...Array.from(text.matchAll(LAYER), ([, declaration]) => headersOf(declaration.trim() || 'layer')).flat(),
  ];
  const groups = new Map<string, RowGroup>();
  text.split('\n').forEach((content, at) => {
    const [, sentence, rest] = ROW.exec(content) ?? [];
    if (rest === undefined) return;
    const [word, ...values] = rest.split('\t').map((cell) => cell.trim());
    const group = groups.get(sentence) ?? { rows: [] };
    groups.set(sentence, group);
    group.rows.push({ line: at + 1, cells: [unescaped(word), ...values.map(valueOf)] });
  });
  if (groups.size === 0)
    throw new InputError('This WebAnno file has no rows of TSV 3: export it as WebAnno TSV 3 or CoNLL-U.');
  const { readRecords } = await import('../rows/read-records');
  return readRecords({ header, groups: [...groups.values()], wordAt: 0, division: 'sentences' }, options);
}

export const webanno: Format = {
  name: 'webanno',
  label: 'WebAnno or INCEpTION TSV',
  extensions: ['tsv'],
  detect: ({ lines }) =>
    /^#FORMAT=WebAnno/.test(lines[0] ?? '') ||
    (lines.some((line) => line.startsWith('#Text=')) && lines.some((line) => ROW.test(line)))
      ? 'certain'
      : undefined,
  read,
};
