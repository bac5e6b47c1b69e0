import type { ReactNode } from 'react';
import { WORD_LAYERS, type WordLayer } from '../../corpus/layers';
import { CheckList } from './fields';
import { titleOf } from './format';

interface LayerChoiceProps {
  layers: WordLayer[];
  onChange: (layers: WordLayer[]) => void;
}

export function LayerChoice({ layers, onChange }: LayerChoiceProps): ReactNode {
  return (
    <CheckList
      inline
      label="Layers, beside the tag"
      options={WORD_LAYERS.map((layer) => [layer, titleOf(layer)])}
      values={layers}
      onChange={(chosen) => onChange(WORD_LAYERS.filter((layer) => chosen.includes(layer)))}
    />
  );
}
