import { useMemo, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { SampleSize } from '../../project/import';
import type { CleanUpChoices } from '../../tokenizer/clean-ups/list';
import type { ImportItem } from '../../worker/jobs/import';
import { openFiles } from '../files/DroppedFiles';
import { createPageStore, useProject } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { FileButton } from '../ui/FileButton';
import { JobStatus } from '../ui/JobStatus';
import { LongText } from '../ui/LongText';
import { toast } from '../ui/Toast';
import { useSettled } from '../ui/use-settled';
import { PastePreview } from './PastePreview';

const NAME_WORDS = 5;
const NAME_LETTERS = 40;
const PREVIEWED: SampleSize = { sentences: 30, tokens: 250 };

/** What has been typed or pasted outlives a visit to another page. */
const usePasted = createPageStore<{ text: string; cleanUps: CleanUpChoices }>(() => ({ text: '', cleanUps: {} }));

function setText(text: string): void {
  // The clean-ups were chosen for the last text, and must not drop lines from the next one unseen.
  usePasted.setState(text === '' ? { text, cleanUps: {} } : { text });
}

/** A text is named after its first words until the linguist renames it. */
export function nameOf(text: string): string {
  const words = text.trimStart().slice(0, 200).split(/\s+/).slice(0, NAME_WORDS).join(' ');
  return [...words].slice(0, NAME_LETTERS).join('').trim();
}

function itemOf(text: string, cleanUps: CleanUpChoices): ImportItem {
  // The ending keeps the name's last word from passing for the extension of a format.
  const file = new File([text], `${nameOf(text)}.pasted`);
  return { file, name: nameOf(text), role: 'training', options: { cleanUps } };
}

export function AddText(): ReactNode {
  const projectId = useProject((state) => state.id);
  const { text, cleanUps } = usePasted();
  const [, navigate] = useLocation();
  const job = useJob();
  const settled = useSettled(text);
  const shownItem = useMemo(() => (settled.trim() === '' ? undefined : itemOf(settled, cleanUps)), [settled, cleanUps]);
  const live = useJobResult(
    'study.previewFile',
    shownItem && { projectId, item: shownItem, size: PREVIEWED },
    shownItem,
  );
  async function tagText(): Promise<void> {
    if (text.trim() === '') return toast('Paste or type some text first.');
    const item = itemOf(text, cleanUps);
    const shown = settled === text && !live.running ? live.result : undefined;
    const preview = shown ?? (await job.run('study.previewFile', { projectId, item }))?.result;
    if (!preview) return;
    if (preview.detected.format !== 'text' || preview.sameAs !== undefined)
      return openFiles([item.file], () => setText(''));
    const imported = await job.run('write.importFiles', { projectId, items: [item] });
    if (!imported) return;
    setText('');
    navigate(`/annotate/${imported.result.startAt}/0`);
  }
  return (
    <div className="stack text-column">
      <LongText
        label="Text to tag"
        hint="Paste running text in any script. It is split into sentences and words, which you can mend later."
        value={text}
        onChange={setText}
        autoFocus
      />
      <div className="row">
        <button className="primary" disabled={job.running} onClick={() => void tagText()}>
          Tag text
        </button>
        <FileButton label="Open files…" multiple onFiles={openFiles} />
        <small>Or drop files here: text, Word, Excel, CoNLL-U, ELAN, FieldWorks, Toolbox and more.</small>
      </div>
      <JobStatus job={job} label="Adding the text" />
      {text.trim() !== '' && !job.failure && live.failure && <p className="muted">{live.failure}</p>}
      {text.trim() !== '' && live.result && (
        <PastePreview
          preview={live.result}
          cleanUps={cleanUps}
          onChange={(chosen) => usePasted.setState({ cleanUps: chosen })}
        />
      )}
      <p className="muted">
        Have an English translation? <Link href="/texts/translated">Start from its tags</Link>.
      </p>
    </div>
  );
}
