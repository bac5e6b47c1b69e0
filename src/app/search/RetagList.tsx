import { useState, type ReactNode } from 'react';
import type { Hit } from '../../worker/jobs/hits';
import { useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { Concordance } from '../ui/Concordance';
import { Dialog } from '../ui/Dialog';
import { TagSelect } from '../ui/fields';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { toast } from '../ui/Toast';

/** A tick lasts for as long as its sentence stays as it was. */
function keyOf({ id, at, revision }: Hit): string {
  return `${id} ${at} ${revision}`;
}

function RetagDialog({ hits, tag, onClose }: { hits: Hit[]; tag: string; onClose: () => void }): ReactNode {
  const projectId = useProject((state) => state.id);
  const job = useJob();
  async function run(): Promise<void> {
    if (!(await job.run('write.retag', { projectId, tokens: hits, tag }))) return;
    toast(`${counted(hits.length, 'token')} set to ${tag}. One Undo takes them all back.`);
    onClose();
  }
  const approved = hits.filter((hit) => hit.approved).length;
  return (
    <Dialog
      wide
      title={`Retag ${counted(hits.length, 'token')} as ${tag}`}
      onClose={onClose}
      action={{ label: 'Retag', run, disabled: job.running, focused: true }}
    >
      <Concordance
        label="The tokens to retag"
        remarks="Becomes"
        hits={hits.map((hit) => ({ ...hit, remark: `→ ${tag}` }))}
      />
      {approved > 0 && <p>{counted(approved, 'is', 'are')} in approved sentences, which stay approved.</p>}
      <JobStatus job={job} label="Retagging" />
    </Dialog>
  );
}

/** A concordance whose ticked hits can be retagged together. */
export function RetagList({ hits, summary }: { hits: Hit[]; summary: string }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const [keys, setKeys] = useState<ReadonlySet<string>>(new Set());
  const [tag, setTag] = useState('');
  const [previewed, setPreviewed] = useState<Hit[]>();
  const ticked = keys.size === 0 ? [] : hits.filter((hit) => keys.has(keyOf(hit)));
  function toggle(hit: Hit): void {
    const changed = new Set(keys);
    if (!changed.delete(keyOf(hit))) changed.add(keyOf(hit));
    setKeys(changed);
  }
  return (
    <>
      <div className="row">
        <span aria-live="polite">{summary}</span>
        <button className="quiet" onClick={() => setKeys(new Set(ticked.length > 0 ? [] : hits.map(keyOf)))}>
          {ticked.length > 0 ? 'Untick all' : 'Tick all'}
        </button>
        <span className="spacer" />
        <TagSelect bare label="New tag" none="New tag…" tagset={tagset} value={tag} onChange={setTag} />
        <button disabled={ticked.length === 0 || !tag} onClick={() => setPreviewed(ticked)}>
          Retag {ticked.length > 0 && ticked.length} ticked…
        </button>
      </div>
      <Concordance
        label="Hits"
        hits={hits}
        first={{
          title: 'Ticked',
          untitled: true,
          width: '1.5rem',
          cell: (hit) => (
            <input
              type="checkbox"
              aria-label={`Tick ${hit.form}`}
              checked={keys.has(keyOf(hit))}
              onChange={() => toggle(hit)}
            />
          ),
        }}
        last={{
          title: 'Sentence',
          width: '5rem',
          cell: (hit) => <small>{hit.approved ? 'approved' : 'to do'}</small>,
          sortBy: (hit) => Number(hit.approved),
        }}
      />
      {previewed && <RetagDialog hits={previewed} tag={tag} onClose={() => setPreviewed(undefined)} />}
    </>
  );
}
