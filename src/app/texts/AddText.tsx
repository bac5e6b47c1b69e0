import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { ImportItem } from '../../worker/jobs/import';
import { openFiles } from '../files/DroppedFiles';
import { createPageStore, useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { FileButton } from '../ui/FileButton';
import { JobStatus } from '../ui/JobStatus';
import { LongText } from '../ui/LongText';
import { toast } from '../ui/Toast';

const NAME_WORDS = 5;
const NAME_LETTERS = 40;

/** What has been typed or pasted outlives a visit to another page. */
const usePasted = createPageStore(() => ({ text: '' }));

function setText(text: string): void {
  usePasted.setState({ text });
}

/** A text is named after its first words until the linguist renames it. */
export function nameOf(text: string): string {
  const words = text.trimStart().slice(0, 200).split(/\s+/).slice(0, NAME_WORDS).join(' ');
  return [...words].slice(0, NAME_LETTERS).join('').trim();
}

export function AddText(): ReactNode {
  const projectId = useProject((state) => state.id);
  const { text } = usePasted();
  const [, navigate] = useLocation();
  const job = useJob();
  async function tagText(): Promise<void> {
    if (text.trim() === '') return toast('Paste or type some text first.');
    // The ending keeps the name's last word from passing for the extension of a format.
    const file = new File([text], `${nameOf(text)}.pasted`);
    const item: ImportItem = { file, name: nameOf(text), role: 'training', options: {} };
    const preview = (await job.run('study.previewFile', { projectId, item }))?.result;
    if (!preview) return;
    if (preview.detected.format !== 'text' || preview.sameAs !== undefined) return openFiles([file], () => setText(''));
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
        <small>Or drop files here: plain text, Word, word/TAG, TSV, CSV, Excel, CoNLL-U.</small>
      </div>
      <JobStatus job={job} label="Adding the text" />
      <p className="muted">
        Have an English translation? <Link href="/texts/translated">Start from its tags</Link>.
      </p>
    </div>
  );
}
