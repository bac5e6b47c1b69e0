import { useEffect, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Preview } from '../../project/import';
import { isAnnotated } from '../../project/text';
import { startLane } from '../../worker/job-client';
import type { ImportItem } from '../../worker/jobs/import';
import { useJob } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { Check, Select } from '../ui/fields';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { toast } from '../ui/Toast';
import { FilePreview } from './FilePreview';

export interface ImportProps {
  files: File[];
  /** Without one, the files start a new project. */
  projectId?: string;
  onImported?: () => void;
  onClose: () => void;
}

interface Entry {
  item: ImportItem;
  preview?: Preview;
  isLeftOut?: boolean;
}

function entryOf(file: File): Entry {
  return { item: { file, name: file.name.replace(/\.\w+$/, '') || file.name, role: 'training', options: {} } };
}

function twinOf(entries: Entry[], at: number): string | undefined {
  const fingerprint = entries[at].preview?.fingerprint;
  return entries
    .slice(0, at)
    .find(({ preview, isLeftOut }) => preview && !isLeftOut && preview.fingerprint === fingerprint)?.item.name;
}

function noteOn(entries: Entry[], at: number): string {
  const { preview, isLeftOut } = entries[at];
  if (isLeftOut) return ' (left out)';
  if (!preview) return ' (not read)';
  if ((preview.sameAs ?? twinOf(entries, at)) !== undefined) return ' (a second copy)';
  return preview.problems.length > 0 || preview.detected.encodingGuessed ? ' (to check)' : '';
}

export function ImportDialog({ files, projectId, onImported, onClose }: ImportProps): ReactNode {
  const [, navigate] = useLocation();
  const [entries, setEntries] = useState(() => files.map(entryOf));
  const [shown, setShown] = useState(0);
  const job = useJob();
  const update = (at: number, change: Partial<Entry>): void =>
    setEntries((old) => old.with(at, { ...old[at], ...change }));
  const included = entries.filter(({ isLeftOut }) => !isLeftOut);
  const needLook = entries.filter((entry, at) => !entry.isLeftOut && noteOn(entries, at) !== '');

  const isRead = entries.some(({ preview }) => preview);
  useEffect(() => void (isRead && startLane('write')), [isRead]);

  async function run(): Promise<void> {
    const items = included.map(({ item }) => ({ ...item, name: item.name.trim() || item.file.name }));
    const imported = await job.run('write.importFiles', { projectId, items });
    if (!imported) return;
    const { projectId: id, startAt } = imported.result;
    onImported?.();
    onClose();
    navigate(`~/p/${id}/${startAt ? `annotate/${startAt}/0` : 'texts'}`);
    const why = items.every(isAnnotated) ? 'all approved' : 'with nothing to tag';
    if (!startAt) toast(`Imported ${counted(items.length, 'text')}, ${why}. Add some new text to tag.`);
  }
  const disabled = job.running || included.length === 0 || included.some(({ preview }) => !preview);
  return (
    <Dialog
      wide
      title={files.length === 1 ? `Import “${files[0].name}”` : `Import ${files.length} files`}
      onClose={() => (job.cancel(), onClose())}
      action={{ label: 'Import', run, disabled }}
    >
      {files.length > 1 && (
        <div className="row fields">
          <Select
            label="File"
            value={String(shown)}
            options={entries.map(({ item }, at) => [String(at), item.file.name + noteOn(entries, at)])}
            onChange={(at) => setShown(Number(at))}
          />
          <Check
            label="Leave this file out"
            checked={entries[shown].isLeftOut ?? false}
            onChange={(isLeftOut) => update(shown, { isLeftOut })}
          />
        </div>
      )}
      {entries.map(({ item }, at) => (
        <div key={at} className="stack" hidden={at !== shown}>
          <FilePreview
            item={item}
            projectId={projectId}
            twin={twinOf(entries, at)}
            onChange={(changed) => update(at, { item: changed })}
            onRead={(preview) => update(at, { preview })}
          />
        </div>
      ))}
      {files.length > 1 && needLook.length > 0 && (
        <Notice kind="warning">
          Look at {needLook.map((entry) => entry.item.file.name + noteOn(entries, entries.indexOf(entry))).join(', ')}.
        </Notice>
      )}
      <JobStatus job={job} label="Importing" />
    </Dialog>
  );
}
