import type { ReactNode } from 'react';
import type { Evaluation } from '../../evaluation/evaluate';
import { titleOf } from '../ui/format';
import { accuracy, ResultTable } from './ResultTable';

export function LayerAccuracy({ label, overall, known, unknown, perLayer, allLayers }: Evaluation): ReactNode {
  if (!perLayer || !allLayers) return null;
  const rows = perLayer.map((each) => [
    titleOf(each.layer),
    each.overall.total,
    ...[each.overall, each.known, each.unknown, each.rightTag].map(accuracy),
  ]);
  return (
    <>
      <ResultTable
        title="By layer"
        caption={label}
        header={['Layer', 'Tokens', 'Accuracy, %', 'Known words, %', 'Unknown words, %', 'Where the tag is right, %']}
        rows={[
          ['Tag', overall.total, ...[overall, known, unknown].map(accuracy), ''],
          ...rows,
          ['Every layer right', allLayers.total, accuracy(allLayers), '', '', ''],
        ]}
      />
      <small>
        Each layer is predicted from the tagger’s own tag, and scored on the words that have a value in it. Features
        count as right only when all of a word’s are.
      </small>
    </>
  );
}
