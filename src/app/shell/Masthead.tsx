import { useEffect, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { listProjects, type ProjectSummary } from '../../storage/projects';
import { useSaving } from '../project/saving';
import { useProject, workspace } from '../project/store';
import { Menu } from '../ui/Menu';
import { useTyping } from '../ui/typing';
import { PAGES, pathOf } from './pages';

function SaveState(): ReactNode {
  const hasConflict = useSaving((state) => state.conflicts.length > 0);
  const hasFailed = useSaving((state) => state.failure !== undefined) || hasConflict;
  const isSaving = useSaving((state) => state.queue.length + state.jobs > 0);
  const isTyping = useTyping();
  // Only a failure is worth interrupting a screen reader for, and that has an alert of its own.
  return (
    <span role="status" aria-live="off" className={hasFailed ? 'save-state failed' : 'save-state'}>
      {hasFailed ? 'Not saved' : isSaving ? 'Saving…' : isTyping ? 'Typing…' : 'Saved'}
    </span>
  );
}

function UndoButtons(): ReactNode {
  const undoLabel = useProject((state) => state.undoLabel);
  const redoLabel = useProject((state) => state.redoLabel);
  return (
    <>
      <button
        className="quiet"
        disabled={!undoLabel}
        title={undoLabel && `Undo: ${undoLabel}`}
        onClick={() => void workspace().undoOrRedo('undo')}
      >
        Undo
      </button>
      <button
        className="quiet"
        disabled={!redoLabel}
        title={redoLabel && `Redo: ${redoLabel}`}
        onClick={() => void workspace().undoOrRedo('redo')}
      >
        Redo
      </button>
    </>
  );
}

function ProjectMenu(): ReactNode {
  const id = useProject((state) => state.id);
  const name = useProject((state) => state.parts.name);
  const [, navigate] = useLocation();
  const [projects, setProjects] = useState<ProjectSummary[]>([]);
  useEffect(() => void listProjects().then(setProjects, () => undefined), []);
  const others = projects.filter((project) => project.id !== id);
  const choices = others.map((project) => ({ label: project.name, run: () => navigate(`~/p/${project.id}`) }));
  return <Menu label={name} choices={[...choices, { label: 'All projects', run: () => navigate('~/') }]} />;
}

export function Masthead(): ReactNode {
  const [location] = useLocation();
  const name = useProject((state) => state.parts.name);
  const current = PAGES.find((page) => location.startsWith(pathOf(page)));
  useEffect(() => {
    document.title = [current, name, 'Brillig'].filter(Boolean).join(' · ');
    return () => void (document.title = 'Brillig');
  }, [current, name]);
  return (
    <header className="masthead">
      <Link href="~/" className="brand">
        Brillig
      </Link>
      <ProjectMenu />
      <nav aria-label="Pages" className="tabs">
        {PAGES.map((page) => (
          <Link key={page} href={pathOf(page)} aria-current={page === current ? 'page' : undefined}>
            {page}
          </Link>
        ))}
      </nav>
      <div className="tools">
        <UndoButtons />
        <SaveState />
      </div>
    </header>
  );
}
