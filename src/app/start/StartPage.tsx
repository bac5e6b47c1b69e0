import { useLiveQuery } from 'dexie-react-hooks';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { listProjects, type ProjectSummary } from '../../storage/projects';
import { IS_SAFARI, SAFARI_WARNING } from '../backup/persistence';
import { useSaving } from '../project/saving';
import { useJob } from '../project/use-job';
import { FileButton } from '../ui/FileButton';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { onDemand } from '../ui/on-demand';
import { useDroppedFiles } from '../ui/use-dropped-files';
import { HowItWorks } from './HowItWorks';
import { NewProjectDialog } from './NewProjectDialog';

const OpenFiles = onDemand(async () => (await import('../files/OpenFiles')).OpenFiles);

function ProjectItem({ project }: { project: ProjectSummary }): ReactNode {
  const { id, name, counts, work, workBackedUp } = project;
  return (
    <li className="row">
      <Link href={`/p/${id}`} dir="auto">
        {name}
      </Link>
      <span className="spacer" />
      <small>
        {number(counts.approvedTokens)} of {counted(counts.tokens, 'token')} approved
        {work > workBackedUp && ` · ${counted(work - workBackedUp, 'change')} in no backup`}
      </small>
    </li>
  );
}

export function StartPage(): ReactNode {
  // A database that will not open has a warning of its own.
  const failure = useSaving((state) => state.failure);
  const projects = useLiveQuery(async () => listProjects().catch(() => undefined), [failure]);
  const [, navigate] = useLocation();
  const [isCreating, setCreating] = useState(false);
  const [files, setFiles] = useState<File[]>();
  const example = useJob();
  useDroppedFiles(setFiles);
  async function openExample(which: 'english' | 'malay'): Promise<void> {
    const made = await example.run('write.createExample', { which });
    if (made) navigate(`/p/${made.result}`);
  }
  return (
    <main className="start stack">
      <header className="stack tight">
        <h1>Brillig</h1>
        <p className="lead">
          Build the first tagged corpus of a language, with a tagger that learns from each sentence that you approve.
        </p>
      </header>
      <HowItWorks />
      <div className="row">
        <button className="primary" onClick={() => setCreating(true)}>
          New project
        </button>
        <FileButton label="Open a file" multiple onFiles={setFiles} />
        <button disabled={example.running} onClick={() => void openExample('english')}>
          Try the example
        </button>
        <button className="quiet" disabled={example.running} onClick={() => void openExample('malay')}>
          See tags drawn from a translation
        </button>
      </div>
      <JobStatus job={example} label="Preparing the example" />
      {IS_SAFARI && <Notice kind="warning">{SAFARI_WARNING}</Notice>}
      {projects && projects.length > 0 && (
        <section className="stack tight">
          <h2>Your projects</h2>
          <ul className="project-list">
            {projects.map((project) => (
              <ProjectItem key={project.id} project={project} />
            ))}
          </ul>
        </section>
      )}
      <p className="muted">
        Your work stays in this browser, at this address; nothing is sent anywhere. “Open a file” takes a text, a tagged
        corpus, a backup or a colleague’s file.
      </p>
      <p className="row">
        <Link href="/guide">Read the guide</Link>
        <a href="licences.txt" target="_blank">
          Licences
        </a>
      </p>
      {isCreating && <NewProjectDialog onClose={() => setCreating(false)} />}
      {files && <OpenFiles files={files} onClose={() => setFiles(undefined)} />}
    </main>
  );
}
