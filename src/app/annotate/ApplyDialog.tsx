import type { ReactNode } from 'react';
import type { StoredSentence } from '../../project/stored-sentence';
import { shownTags } from '../../workspace/shown';
import { useProject, workspace } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { counted } from '../ui/format';
import { InContext } from '../ui/InContext';
import { JobStatus } from '../ui/JobStatus';
import { Tag, Word } from '../ui/Tag';
import { toast } from '../ui/Toast';
import { closeDialog } from './store';

export function ApplyDialog({ sentence, at }: { sentence: StoredSentence; at: number }): ReactNode {
  const projectId = useProject((state) => state.id);
  const { form } = sentence.tokens[at];
  const tag = shownTags(workspace().state, sentence)[at];
  const input = { projectId, form, id: sentence.id, at };
  const uses = useJobResult('read.otherUses', input);
  const job = useJob();
  async function run(): Promise<void> {
    // The key may be pressed before the uses are on screen.
    const open = uses.result?.open ?? (await job.run('read.otherUses', input))?.result.open;
    if (!tag || !open) return;
    if (open.length > 0 && !(await job.run('write.retag', { projectId, tokens: open, tag }))) return;
    toast(`${counted(open.length, 'use')} of “${form}” set to ${tag}.`);
    closeDialog();
  }
  return (
    <Dialog
      title="Apply to the other uses"
      onClose={closeDialog}
      action={{ label: 'Apply', run, disabled: !tag, focused: true }}
    >
      {!tag && <p>Give this word a tag first.</p>}
      {tag && uses.result && (
        <p>
          {counted(uses.result.open.length, 'other use')} of <Word form={form} /> in unapproved sentences will be set to{' '}
          <Tag name={tag} />. Tags that you have set stay as they are, and Undo takes it all back.
        </p>
      )}
      {uses.result?.openExamples.map((hit) => (
        <InContext key={`${hit.id} ${hit.at}`} hit={hit} />
      ))}
      <JobStatus job={uses} label="Looking" />
      <JobStatus job={job} label="Tagging" />
    </Dialog>
  );
}
