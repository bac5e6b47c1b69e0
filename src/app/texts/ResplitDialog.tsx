import { useState, type ReactNode } from 'react';
import { formsOf, type Sentence } from '../../corpus/sentence';
import type { TextRow } from '../../storage/rows';
import { useProject } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { Check } from '../ui/fields';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { LossNotice } from '../ui/LossNotice';
import { SplitSentences } from '../ui/SplitSentences';
import { toast } from '../ui/Toast';

const MOST_SENTENCES = 6;

function Side({ label, sentences, other }: { label: string; sentences: Sentence[]; other: Sentence[] }): ReactNode {
  const forms = new Set(other.flatMap(formsOf));
  return (
    <td>
      <SplitSentences
        label={label}
        sentences={sentences.slice(0, MOST_SENTENCES)}
        isMarked={(form) => !forms.has(form)}
      />
      {sentences.length > MOST_SENTENCES && (
        <small>…and {counted(sentences.length - MOST_SENTENCES, 'more', 'more')}.</small>
      )}
    </td>
  );
}

export function ResplitDialog({ text, onClose }: { text: TextRow; onClose: () => void }): ReactNode {
  const projectId = useProject((state) => state.id);
  const [keepApproved, setKeepApproved] = useState(false);
  const input = { projectId, textId: text.id, keepApproved };
  const plan = useJobResult('study.planResplit', input);
  const job = useJob();
  const preview = plan.result;
  async function run(): Promise<void> {
    if (!(await job.run('write.resplit', input))) return;
    toast('The text is split again. Undo takes it back.');
    onClose();
  }
  const hasChanges = preview !== undefined && preview.examples.length > 0;
  return (
    <Dialog
      wide
      title={`Split “${text.name}” again`}
      onClose={onClose}
      action={{ label: 'Split again', run, disabled: !hasChanges || plan.running || job.running }}
    >
      <p>
        The text is split by the settings as they are now. That also undoes words and sentences split or joined by hand.
      </p>
      {text.counts.approvedSentences > 0 && (
        <Check label="Leave the approved sentences as they are" checked={keepApproved} onChange={setKeepApproved} />
      )}
      <JobStatus job={plan} label="Comparing" />
      {preview && !hasChanges && <p>Nothing would change. The settings are under Settings, Splitting text.</p>}
      {hasChanges && (
        <>
          <p>
            {counted(preview.sentences[0], 'sentence')} with {counted(preview.tokens[0], 'token')} would become{' '}
            {counted(preview.sentences[1], 'sentence')} with {counted(preview.tokens[1], 'token')}.
          </p>
          <LossNotice losses={preview.losses} />
          <div className="card split-changes" tabIndex={0} role="group" aria-label="The first changes">
            <table>
              <thead>
                <tr>
                  <th>Now</th>
                  <th>Afterwards</th>
                </tr>
              </thead>
              <tbody>
                {preview.examples.map(({ before, after }, at) => (
                  <tr key={at}>
                    <Side label="Now" sentences={before} other={after} />
                    <Side label="Afterwards" sentences={after} other={before} />
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </>
      )}
      <JobStatus job={job} label="Splitting" />
    </Dialog>
  );
}
