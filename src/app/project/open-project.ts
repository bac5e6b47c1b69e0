import { Bridge } from '../../worker/bridge';
import { runJob } from '../../worker/job-client';
import type { LiveTagger } from '../../worker/live-tagger';
import { ProjectStorage } from '../../workspace/project-storage';
import { Workspace } from '../../workspace/workspace';
import { recall, remember } from '../ui/preferences';
import { toast, toastError } from '../ui/Toast';
import { writes } from './saving';
import { useOpenWorkspace } from './store';

function newTaggingWorker(): Worker {
  return new Worker(new URL('../../worker/tagging.worker.ts', import.meta.url), { type: 'module', name: 'tagging' });
}

/** Opens a project with the browser's storage and workers, until the result is called. */
export function openProject(id: string): () => void {
  const open = new Workspace({
    storage: new ProjectStorage(id),
    writes,
    runJob,
    startTagger: (onCrash) => new Bridge<LiveTagger>(newTaggingWorker, onCrash),
    recall,
    remember,
    showMessage: toast,
    showError: toastError,
  });
  useOpenWorkspace.setState({ open });
  return () => {
    open.close();
    useOpenWorkspace.setState({ open: undefined });
  };
}
