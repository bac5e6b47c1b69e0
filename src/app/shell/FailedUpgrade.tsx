import { useEffect, useState, type ReactNode } from 'react';
import { listEarlierProjects } from '../../storage/earlier-database';
import { runJob } from '../../worker/job-client';
import { download } from '../ui/download';
import { toastError } from '../ui/Toast';

/** If the storage failed while being upgraded, offers each project as it was. Otherwise it shows nothing. */
export function FailedUpgrade(): ReactNode {
  const [projects, setProjects] = useState<{ id: string; name: string }[]>([]);
  // A storage that cannot be read at all has its warning already.
  useEffect(() => void listEarlierProjects().then(setProjects, () => undefined), []);
  if (projects.length === 0) return null;
  return (
    <section className="notice warning banner row" aria-label="Projects of the earlier version">
      <span>
        Your projects could not be upgraded for this version of Brillig, and are as they were. Download their backups,
        then free some disk space and try again, or open the backups in another browser.
      </span>
      {projects.map(({ id, name }) => (
        <button
          key={id}
          onClick={() => void runJob('read.backUpEarlier', { projectId: id }).then(download, toastError)}
        >
          Download “<bdi>{name}</bdi>”
        </button>
      ))}
    </section>
  );
}
