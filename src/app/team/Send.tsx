import { useState, type ReactNode } from 'react';
import { useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { download } from '../ui/download';
import { Check, CheckList } from '../ui/fields';
import { JobStatus } from '../ui/JobStatus';
import { recall } from '../ui/preferences';

export function Send(): ReactNode {
  const projectId = useProject((state) => state.id);
  const texts = useProject((state) => state.texts);
  const [textIds, setTextIds] = useState(texts.length === 1 ? [texts[0].id] : []);
  const [withTagger, setWithTagger] = useState(true);
  const [blind, setBlind] = useState(false);
  const job = useJob();
  async function send(): Promise<void> {
    const made = await job.run('read.share', { projectId, textIds, withTagger, blind, by: recall('annotator') ?? '' });
    if (made) download(made.result);
  }
  return (
    <section className="card stack">
      <h2>Send texts to a colleague</h2>
      <p>They open the file on Brillig’s start page, work on it, and send it back to you from this same page.</p>
      {texts.length === 0 ? (
        <p className="muted">There are no texts to send yet.</p>
      ) : (
        <CheckList
          inline
          label="Texts to send"
          options={texts.map(({ id, name }) => [id, name])}
          values={textIds}
          onChange={setTextIds}
        />
      )}
      <Check
        label="For an independent second opinion"
        hint="Leaves out your tags and notes, and hides their suggestions. Leave it empty to send your work back."
        checked={blind}
        onChange={setBlind}
      />
      {!blind && (
        <Check
          label="Include the tagger"
          hint="Your dictionary and rules, and the approved sentences and checked words that it learns from."
          checked={withTagger}
          onChange={setWithTagger}
        />
      )}
      <div className="row">
        <button className="primary" disabled={textIds.length === 0 || job.running} onClick={() => void send()}>
          Download the file to send
        </button>
      </div>
      <JobStatus job={job} label="Packing" />
    </section>
  );
}
