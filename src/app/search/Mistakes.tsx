import type { ReactNode } from 'react';
import { setTag } from '../../corpus/decisions';
import type { Mistake } from '../../worker/jobs/evaluation';
import { useProject, workspace } from '../project/store';
import { useJob } from '../project/use-job';
import { Concordance } from '../ui/Concordance';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { toast } from '../ui/Toast';
import { useSearch } from './store';

function dismiss(mistake: Mistake): void {
  useSearch.setState(({ mistakes }) => ({ mistakes: mistakes?.filter((other) => other !== mistake) }));
}

async function accept(mistake: Mistake): Promise<void> {
  const { id, at, form, tag, proposed } = mistake;
  const { sentences, edits } = workspace();
  await sentences.load([id]);
  const sentence = sentences.get(id);
  const token = sentence?.tokens[at];
  if (sentence && token?.form === form && token.tag === tag)
    edits.replaceSentences(`tag “${form}” as ${proposed}`, [sentence], [setTag(sentence, at, proposed)]);
  else toast('That word has been changed since the list was made, so it is left as it is.');
  dismiss(mistake);
}

export function Mistakes(): ReactNode {
  const projectId = useProject((state) => state.id);
  const mistakes = useSearch((state) => state.mistakes);
  const job = useJob();
  async function find(): Promise<void> {
    const found = await job.run('study.mistakes', { projectId });
    if (found) useSearch.setState({ mistakes: found.result });
  }
  const decide = (mistake: Mistake): ReactNode => (
    <>
      <button className="quiet" onClick={() => void accept(mistake)}>
        Make it {mistake.proposed}
      </button>
      <button className="quiet" onClick={() => dismiss(mistake)}>
        Keep
      </button>
    </>
  );
  return (
    <>
      <p>
        Approved tags that a tagger trained without them disputes, and identical contexts tagged in two ways. The most
        suspect come first.
      </p>
      <div className="row">
        <button className="primary" disabled={job.running} onClick={() => void find()}>
          Find likely mistakes
        </button>
        {mistakes && (
          <span>
            {mistakes.length === 0 ? 'Nothing looks suspect.' : `${counted(mistakes.length, 'token')} to look at.`}
          </span>
        )}
      </div>
      <JobStatus job={job} label="Checking every approved sentence" />
      {mistakes && mistakes.length > 0 && (
        <Concordance
          label="Likely mistakes"
          hits={mistakes}
          remarks="Why"
          last={{ title: 'Decide', width: '11.5rem', cell: decide }}
        />
      )}
    </>
  );
}
