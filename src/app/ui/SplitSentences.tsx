import type { ReactNode } from 'react';
import { directionOf } from '../../corpus/direction';
import { formsOf, type Sentence } from '../../corpus/sentence';
import { Word } from './Tag';
import './split-sentences.css';

/** Of a longer sentence, only the start is drawn. */
const MOST_TOKENS = 200;

/** Sentences with a box round each token. Those that `isMarked` picks stand out. */
export function SplitSentences(props: {
  label: string;
  sentences: readonly Sentence[];
  isMarked?: (form: string) => boolean;
}): ReactNode {
  return (
    <ol className="split-preview stack tight" aria-label={props.label}>
      {props.sentences.map((sentence, index) => (
        <li key={index} dir={directionOf(formsOf(sentence))}>
          {sentence.reference && <bdi className="muted reference">[{sentence.reference}]</bdi>}
          {sentence.tokens.slice(0, MOST_TOKENS).map(({ form }, at) =>
            props.isMarked?.(form) ? (
              <mark key={at}>
                <Word form={form} />
              </mark>
            ) : (
              <Word key={at} form={form} />
            ),
          )}
          {sentence.tokens.length > MOST_TOKENS && '…'}
        </li>
      ))}
    </ol>
  );
}
