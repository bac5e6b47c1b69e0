import type { ReactNode } from 'react';
import { directionOf } from '../../corpus/direction';
import { formsOf, type Sentence } from '../../corpus/sentence';

export function Tag({ name }: { name: string | undefined }): ReactNode {
  return name ? <bdi className="tag">{name}</bdi> : <span className="muted">–</span>;
}

/** A word of the language, kept apart from the direction of the text around it. */
export function Word({ form }: { form: string }): ReactNode {
  return <bdi className="words">{form}</bdi>;
}

/** A sentence with each stored tag under its word. Tokens that differ from those of `other` are marked. */
export function Interlinear({ sentence, other }: { sentence: Sentence; other?: Sentence }): ReactNode {
  return (
    <div className="interlinear" dir={directionOf(formsOf(sentence))}>
      {sentence.tokens.map(({ form, tag }, at) => {
        const differs = other && (other.tokens[at]?.form !== form || other.tokens[at]?.tag !== tag);
        const Box = differs ? 'mark' : 'span';
        return (
          <Box key={at} className="pair">
            <Word form={form} /> <Tag name={tag} />{' '}
          </Box>
        );
      })}
    </div>
  );
}
