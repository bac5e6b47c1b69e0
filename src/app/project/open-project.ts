import { noteKey, runJob } from '../../worker/job-client';
import { ProjectStorage } from '../../workspace/project-storage';
import { Workspace } from '../../workspace/workspace';
import { recall, remember } from '../ui/preferences';
import { toast, toastError } from '../ui/Toast';
import { writes } from './saving';
import { useOpenWorkspace } from './store';
import { startTagger } from './tagging-worker';

/** Opens a project with the browser's storage and workers, until the result is called. */
export function openProject(id: string): () => void {
  const open = new Workspace({
    storage: new ProjectStorage(id),
    writes,
    runJob,
    startTagger,
    recall,
    remember,
    showMessage: toast,
    showError: toastError,
  });
  useOpenWorkspace.setState({ open });
  addEventListener('keydown', noteKey, true);
  return () => {
    removeEventListener('keydown', noteKey, true);
    open.close();
    useOpenWorkspace.setState({ open: undefined });
  };
}
