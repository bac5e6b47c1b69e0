import { useRef, useState, type ReactNode } from 'react';
import type { WordLayer } from '../../corpus/layers';
import { useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { JobStatus } from '../ui/JobStatus';
import { LayerChoice } from '../ui/LayerChoice';

export function LayerSettings(): ReactNode {
  const projectId = useProject((state) => state.id);
  const stored = useProject((state) => state.parts.layers);
  // What was ticked last shows at once, so that a second tick builds on the first while that is being stored.
  const [wanted, setWanted] = useState<WordLayer[]>();
  const latest = useRef(wanted);
  const job = useJob();
  async function change(layers: WordLayer[]): Promise<void> {
    setWanted((latest.current = layers));
    await job.run('write.setLayers', { projectId, layers });
    if (latest.current === layers) setWanted(undefined);
  }
  return (
    <div className="stack tight">
      <LayerChoice layers={wanted ?? stored} onChange={(layers) => void change(layers)} />
      <small>
        Each is a column that is suggested and corrected like the tags. Turning one on brings in the values that your
        files came with. Turning it off hides its values, and keeps them.
      </small>
      <JobStatus job={job} label="Changing the layers" />
    </div>
  );
}
