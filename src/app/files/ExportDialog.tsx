import { useState, type ReactNode } from 'react';
import { formatNamed, WRITTEN_FORMATS } from '../../formats/list';
import { totalCounts } from '../../project/text';
import type { ExportChoices } from '../../project/export';
import { unsavedPatches } from '../project/saving';
import { useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { download } from '../ui/download';
import { Check, NumberField, Select } from '../ui/fields';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { toastError } from '../ui/Toast';

const MOST_HELD_BACK = 45;

function SplitFields({
  shares,
  onChange,
}: {
  shares: [number, number, number];
  onChange: (shares: [number, number, number]) => void;
}): ReactNode {
  const [train, dev, test] = shares;
  return (
    <div className="row fields">
      <NumberField
        label="Dev, %"
        value={dev}
        min={0}
        max={MOST_HELD_BACK}
        onSave={(value) => onChange([100 - value - test, value, test])}
      />
      <NumberField
        label="Test, %"
        value={test}
        min={0}
        max={MOST_HELD_BACK}
        onSave={(value) => onChange([100 - dev - value, dev, value])}
      />
      <p className="muted">Train gets the first {train}%.</p>
    </div>
  );
}

export function ExportDialog({ textId, onClose }: { textId: string; onClose: () => void }): ReactNode {
  const projectId = useProject((state) => state.id);
  const texts = useProject((state) => state.texts);
  const hasApproved = totalCounts(texts.filter(({ id }) => !textId || id === textId)).approvedSentences > 0;
  const [choices, setChoices] = useState<ExportChoices>({ textId, format: 'conllu', approvedOnly: hasApproved });
  const choose = (change: Partial<ExportChoices>): void => setChoices({ ...choices, ...change });
  const job = useJob();
  async function run(): Promise<void> {
    const exported = await job.run('read.exportCorpus', {
      projectId,
      choices,
      unsaved: await unsavedPatches(projectId),
    });
    if (!exported) return;
    const { file, warnings } = exported.result;
    download(file);
    if (warnings.length > 0) toastError(warnings.join(' '));
    onClose();
  }
  const { format, approvedOnly, includeUnapproved = false, shares } = choices;
  const { holds = [] } = formatNamed(format);
  const inScope = texts.filter(({ id }) => !choices.textId || id === choices.textId);
  const { sentences, approvedSentences } = totalCounts(inScope);
  const untagged = approvedOnly || includeUnapproved ? 0 : sentences - approvedSentences;
  return (
    <Dialog title="Export" onClose={onClose} action={{ label: 'Download', run, disabled: job.running }}>
      <Select
        label="Text"
        value={choices.textId}
        options={[['', 'The whole project'], ...texts.map(({ id, name }) => [id, name] as const)]}
        onChange={(chosen) => choose({ textId: chosen })}
      />
      <Select
        label="Format"
        value={format}
        options={WRITTEN_FORMATS.map(({ name, label }) => [name, label] as const)}
        onChange={(chosen) => choose({ format: chosen })}
      />
      {format === 'conllu' && (
        <Select
          label="Tag column"
          value={choices.column ?? ''}
          options={[
            ['', 'As imported; my own tags in XPOS'],
            ['upos', 'UPOS'],
            ['xpos', 'XPOS'],
          ]}
          onChange={(column) => choose({ column: column || undefined })}
        />
      )}
      <Select
        label="Sentences"
        value={approvedOnly ? 'approved' : 'all'}
        options={[
          ['approved', 'Approved only'],
          ['all', 'All'],
        ]}
        onChange={(chosen) => choose({ approvedOnly: chosen === 'approved' })}
      />
      {!approvedOnly && holds.includes('tags') && (
        <Check
          label="Include unapproved tags"
          hint="Your corrections so far, drafts and the tagger’s suggestions."
          checked={includeUnapproved}
          onChange={(checked) => choose({ includeUnapproved: checked })}
        />
      )}
      {!approvedOnly && includeUnapproved && holds.includes('tags') && !holds.includes('approval') && (
        <Notice kind="warning">
          In this format unapproved tags cannot be told apart from approved ones. CoNLL-U, CSV and Excel mark them.
        </Notice>
      )}
      <Check
        label="Split into train, dev and test files"
        checked={shares !== undefined}
        onChange={(checked) => choose({ shares: checked ? [80, 10, 10] : undefined })}
      />
      {shares && <SplitFields shares={shares} onChange={(changed) => choose({ shares: changed })} />}
      {shares && !choices.textId && texts.some(({ role }) => role !== 'training') && (
        <Notice>The training texts are split. Held-out texts join the test file, and ignored ones are left out.</Notice>
      )}
      {!shares && (
        <Notice kind={untagged > 0 ? 'warning' : 'info'}>
          The file will hold {counted(approvedOnly ? approvedSentences : sentences, 'sentence')}
          {untagged > 0 && `, ${number(untagged)} of them unapproved and so without tags`}.
        </Notice>
      )}
      <JobStatus job={job} label="Exporting" />
    </Dialog>
  );
}
