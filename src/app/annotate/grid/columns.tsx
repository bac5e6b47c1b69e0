import type { ReactNode } from 'react';
import type { Layer } from '../../../corpus/layers';
import type { Sentence } from '../../../corpus/sentence';
import { Word } from '../../ui/Tag';
import { LAYER_INPUTS } from '../entry/layer-inputs';
import { ChoicesCell, RemarksCell, ValueCell, type CellProps } from './cells';

/** A column of the table, and a line under each word of the interlinear layout. */
export interface GridColumn {
  /** Its cells have this as their class. */
  id: string;
  title: string;
  /** In the table: a CSS grid track. */
  width: string;
  Cell: (props: CellProps) => ReactNode;
  /** The layer that it edits. It is shown only while that is on. */
  layer?: Layer;
  isShownFor?: (sentence: Sentence) => boolean;
}

function layerColumn(layer: Layer, width: string): GridColumn {
  const Cell = (props: CellProps): ReactNode => <ValueCell {...props} layer={layer} />;
  return { id: `${layer}-cell`, title: LAYER_INPUTS[layer].title, width, layer, Cell };
}

export const COLUMNS: GridColumn[] = [
  {
    id: 'form',
    title: 'Word',
    width: 'max-content',
    Cell: ({ word }) => <Word form={word.token.form} />,
  },
  {
    id: 'morphemes',
    title: 'Morphemes',
    width: 'max-content',
    Cell: ({ word }) => <Word form={word.token.morphemes ?? ''} />,
    isShownFor: ({ tokens }) => tokens.some(({ morphemes }) => morphemes),
  },
  layerColumn('tag', 'minmax(4.75rem, max-content)'),
  layerColumn('lemma', 'minmax(4.5rem, max-content)'),
  layerColumn('features', 'minmax(7rem, max-content)'),
  layerColumn('gloss', 'minmax(5rem, max-content)'),
  { id: 'choices-cell', title: 'Other choices', width: 'minmax(10rem, 1fr)', Cell: ChoicesCell },
  { id: 'remarks', title: 'Remarks', width: '6.5rem', Cell: RemarksCell },
];
