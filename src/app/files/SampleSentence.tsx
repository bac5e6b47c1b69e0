import type { ReactNode } from 'react';
import type { Sentence } from '../../corpus/sentence';
import { Interlinear } from '../ui/Interlinear';

/** A sentence as it will be read, with all that its file says about it. */
export function SampleSentence({ sentence }: { sentence: Sentence }): ReactNode {
  const { reference, speaker, freeTranslation, tokens } = sentence;
  const heading = [reference, speaker].filter(Boolean).join(' · ');
  const isCut = tokens.some(({ form, morphemes = form }) => morphemes.toLowerCase() !== form.toLowerCase());
  return (
    <div>
      {heading && <small>{heading}</small>}
      <Interlinear sentence={sentence} />
      {isCut && (
        <p className="words muted" dir="auto">
          {tokens.map(({ form, morphemes }) => morphemes ?? form).join(' ')}
        </p>
      )}
      {freeTranslation && <p dir="auto">‘{freeTranslation}’</p>}
    </div>
  );
}
