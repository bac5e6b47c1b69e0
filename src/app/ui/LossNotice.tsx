import type { ReactNode } from 'react';
import { WORD_LAYERS } from '../../corpus/layers';
import type { Token } from '../../corpus/sentence';
import type { Losses } from '../../project/losses';
import { counted } from './format';
import { Notice } from './Notice';
import { Word } from './Tag';

function valuesOf(token: Token): string {
  return [token.tag, ...WORD_LAYERS.map((layer) => token[layer]), token.morphemes, token.note && 'a note']
    .filter(Boolean)
    .join(', ');
}

/** What a change to a text's words would take away. */
export function LossNotice({ losses: { words, examples, reopened } }: { losses: Losses }): ReactNode {
  if (words === 0 && reopened === 0) return <p className="muted">No tag, value or note is lost.</p>;
  return (
    <Notice kind="warning">
      <span>
        {words > 0 && `The values of ${counted(words, 'word')} will be lost: `}
        {examples.map((token, at) => (
          <span key={at}>
            <Word form={token.form} /> (<bdi>{valuesOf(token)}</bdi>)
            {at + 1 < examples.length ? ', ' : words > examples.length ? '… ' : '. '}
          </span>
        ))}
        {reopened > 0 && `${counted(reopened, 'approved sentence')} will need approving again. `}
        The other words keep theirs, and Undo takes it all back.
      </span>
    </Notice>
  );
}
