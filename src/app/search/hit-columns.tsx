import type { Layer } from '../../corpus/layers';
import type { SearchHit } from '../../worker/jobs/concordance';
import type { Column } from '../ui/DataTable';
import { titleOf } from '../ui/format';
import { InContext } from '../ui/InContext';
import { Tag } from '../ui/Tag';

export const CONTEXT_COLUMN: Column<SearchHit> = {
  title: 'In context',
  width: '6fr',
  align: 'center',
  cell: (hit) => <InContext hit={hit} />,
};

export const SOURCE_COLUMN: Column<SearchHit> = {
  title: 'Text, sentence',
  width: '8.5rem',
  cell: ({ text, reference, approved }) => (
    <small className="hit-source" title={`${text}, ${reference}: ${approved ? 'approved' : 'to do'}`}>
      <bdi>{text}</bdi> <bdi>{reference}</bdi>
      {approved && (
        <span role="img" aria-label="approved">
          ✓
        </span>
      )}
    </small>
  ),
};

export function valueColumn(layer: Layer): Column<SearchHit> {
  return {
    title: titleOf(layer),
    width: layer === 'features' ? '1.5fr' : '1.2fr',
    cell({ values, suggested }) {
      const value = layer === 'tag' ? <Tag name={values.tag} /> : <bdi>{values[layer]}</bdi>;
      const isSuggested = suggested.includes(layer);
      return (
        <span className="hit-value" title={values[layer] && `${values[layer]}${isSuggested ? ' (suggested)' : ''}`}>
          {isSuggested ? (
            <i>
              ({value})<span className="unseen"> suggested</span>
            </i>
          ) : (
            value
          )}
        </span>
      );
    },
  };
}
