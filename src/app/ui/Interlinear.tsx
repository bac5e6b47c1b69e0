import type { ReactNode } from 'react';
import { directionOf } from '../../corpus/direction';
import { WORD_LAYERS } from '../../corpus/layers';
import { formsOf, type Sentence } from '../../corpus/sentence';
import { Tag, Word } from './Tag';

/** A sentence with its stored values under each word. Given `other`, it shows the layers and marks the tokens that differ. */
export function Interlinear({ sentence, other }: { sentence: Sentence; other?: Sentence }): ReactNode {
  // Features are long, and would bury a difference in another layer.
  const layers = WORD_LAYERS.filter((layer) =>
    other
      ? sentence.tokens.some((token, at) => token[layer] !== other.tokens[at]?.[layer])
      : sentence.tokens.some((token) => token[layer]),
  );
  return (
    <div className="interlinear" dir={directionOf(formsOf(sentence))}>
      {sentence.tokens.map((token, at) => {
        const differs =
          other && (['form', 'tag', ...layers] as const).some((key) => other.tokens[at]?.[key] !== token[key]);
        const Box = differs ? 'mark' : 'span';
        return (
          <Box key={at} className="pair">
            <Word form={token.form} /> <Tag name={token.tag} />{' '}
            {layers.map((layer) => (
              <small key={layer} title={layer}>
                <bdi>{token[layer] || '–'}</bdi>{' '}
              </small>
            ))}
          </Box>
        );
      })}
    </div>
  );
}
