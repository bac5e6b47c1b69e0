import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { ProjectionMethod } from '../../projection/project-tags';
import { useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { Select, type Options } from '../ui/fields';
import { JobStatus } from '../ui/JobStatus';
import { Empty } from '../ui/Notice';
import { toast } from '../ui/Toast';

export const PROJECTION_NAMES: Options<ProjectionMethod> = [
  ['full', 'Learn word pairs from the text (best)'],
  ['mewa', 'Dictionary look-up only (MEWA)'],
];

export function NoTranslation(): ReactNode {
  return (
    <Empty title="No translated text yet">
      <p>
        <Link href="/texts/translated">Add a text with its translation</Link> to get a first draft of its tags.
      </p>
    </Empty>
  );
}

/** Brings the projected tags of unapproved sentences in line with the dictionary and the tag table. */
export function ProjectAgain(): ReactNode {
  const projectId = useProject((state) => state.id);
  const [method, setMethod] = useState<ProjectionMethod>('full');
  const job = useJob();
  async function run(): Promise<void> {
    if (await job.run('write.projectTagsAgain', { projectId, method }))
      toast('The drafts are renewed. Your own tags and links are as they were.');
  }
  return (
    <div className="row">
      <button className="primary" disabled={job.running} onClick={() => void run()}>
        Project the tags again
      </button>
      <Select bare label="Method" value={method} options={PROJECTION_NAMES} onChange={setMethod} />
      <JobStatus job={job} label="Projecting" />
    </div>
  );
}
