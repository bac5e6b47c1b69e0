import type { ReactNode } from 'react';
import type { TagDefinition } from '../../corpus/tagset';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { Check, Select } from '../ui/fields';
import { FileButton } from '../ui/FileButton';
import { JobStatus } from '../ui/JobStatus';
import { Sections } from '../ui/TabbedPage';
import { Agreement } from './Agreement';
import { Borrowed } from './Borrowed';
import { Merge } from './Merge';
import { Send } from './Send';
import { closeTeamFile, openTeamFile, useTeamFile } from './store';
import { YourName } from './YourName';

function ForeignTags({
  tags,
  choices,
  onChange,
}: {
  tags: TagDefinition[];
  choices: ReadonlyMap<string, string>;
  onChange: (choices: Map<string, string>) => void;
}): ReactNode {
  const ours = useProject((state) => state.parts.tagset.tags);
  if (tags.length === 0) return null;
  return (
    <section className="notice warning stack tight">
      <h3>They have tags that you do not. What does each stand for?</h3>
      <div className="tag-table">
        {tags.map(({ name, description }) => (
          <Select
            key={name}
            label={`Their ${name}`}
            hint={description}
            value={choices.get(name) ?? ''}
            options={[
              ...(choices.has(name) ? [] : [['', 'Choose…'] as const]),
              [name, 'Add it as a new tag'],
              ...ours.map((tag) => [tag.name, `My ${tag.name}`] as const),
            ]}
            onChange={(chosen) => onChange(new Map(choices).set(name, chosen))}
          />
        ))}
      </div>
    </section>
  );
}

function TheirFile({ file }: { file: File }): ReactNode {
  const projectId = useProject((state) => state.id);
  const choices = useTeamFile((state) => state.tagChoices);
  const input = { projectId, file, tagChoices: [...choices] };
  const job = useJobResult(
    'study.planMerge',
    input,
    useProject((state) => state.row?.clock),
  );
  const plan = job.result;
  return (
    <>
      <div className="row">
        <h2>{file.name}</h2>
        <button onClick={closeTeamFile}>Close this file</button>
      </div>
      <JobStatus job={job} label="Comparing" />
      {plan && (
        <ForeignTags
          tags={plan.foreignTags}
          choices={choices}
          onChange={(tagChoices) => useTeamFile.setState({ tagChoices })}
        />
      )}
      {plan && !job.running && (
        <Sections
          label="The colleague’s file"
          tabs={[
            {
              path: '/texts/team',
              label: 'Merge their work',
              content: <Merge input={input} plan={plan} />,
            },
            { path: '/texts/team/agreement', label: 'Agreement', content: <Agreement input={input} /> },
          ]}
        />
      )}
    </>
  );
}

export function TeamTab(): ReactNode {
  const projectId = useProject((state) => state.id);
  const blind = useProject((state) => state.parts.blind);
  const file = useTeamFile((state) => (state.projectId === projectId ? state.file : undefined));
  if (file) return <TheirFile file={file} />;
  return (
    <div className="columns">
      <Send />
      <div className="stack">
        <section className="card stack">
          <h2>Take in a colleague’s work</h2>
          <p>
            Open the file that they sent back, or any tagged version of your texts, to merge it or to measure how far
            you agree. Nothing changes until you press Merge.
          </p>
          <div className="row">
            <FileButton label="Open their file…" onFiles={([picked]) => openTeamFile(projectId, picked)} />
          </div>
        </section>
        <Borrowed />
        <section className="card stack">
          <YourName />
          <Check
            label="Blind mode"
            hint="Hides the tagger’s suggestions, so that they cannot inflate your agreement."
            checked={blind}
            onChange={(checked) => editPart('switch blind mode', 'blind', () => checked)}
          />
        </section>
      </div>
    </div>
  );
}
