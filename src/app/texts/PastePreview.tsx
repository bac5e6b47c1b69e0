import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Preview } from '../../project/import';
import type { CleanUpChoices } from '../../tokenizer/clean-ups/list';
import { CleanUps } from '../files/CleanUps';
import { counted } from '../ui/format';
import { SplitSentences } from '../ui/SplitSentences';

interface PastePreviewProps {
  preview: Preview;
  cleanUps: CleanUpChoices;
  onChange: (cleanUps: CleanUpChoices) => void;
}

export function PastePreview({ preview, cleanUps, onChange }: PastePreviewProps): ReactNode {
  const { detected, notices, sample, sentences, tokens } = preview;
  if (detected.format !== 'text') {
    return <p>This is not running text, but reads as: {preview.formatLabel}. You will see how before it is added.</p>;
  }
  return (
    <section className="stack" aria-label="Preview">
      <CleanUps found={detected.cleanUps} choices={cleanUps} onChange={onChange} />
      <p>
        {counted(tokens, 'token')} in {counted(sentences, 'sentence')}
        {sample.length < sentences && `, of which these are the first ${sample.length}`}. {notices.join(' ')}{' '}
        <Link href="/settings/splitting">Change how text is split</Link>
      </p>
      <SplitSentences label="The sentences that will be made" sentences={sample} />
    </section>
  );
}
