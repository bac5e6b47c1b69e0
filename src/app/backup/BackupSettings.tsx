import { useEffect, useState, type ReactNode } from 'react';
import { useProject } from '../project/store';
import { counted, dateAndTime } from '../ui/format';
import { Notice } from '../ui/Notice';
import { toastError } from '../ui/Toast';
import {
  canKeepFile,
  chooseBackupFile,
  chooseExistingBackup,
  forgetBackupFile,
  resumeBackupFile,
  useAutomatic,
} from './automatic';
import { BackupButton } from './BackupButton';
import { useWorkInNoBackup } from './BackupReminder';
import { askToPersist, IS_SAFARI, isPersisted, SAFARI_WARNING } from './persistence';

function AutomaticBackup(): ReactNode {
  const { handle, trouble } = useAutomatic();
  if (!canKeepFile) return <p>This browser cannot keep a file up to date by itself. Chrome and Edge can.</p>;
  return (
    <>
      <p>
        {handle
          ? `“${handle.name}” is rewritten a few seconds after each change. If it is changed from elsewhere, Brillig stops and asks.`
          : 'Choose a file, and Brillig rewrites it as you work.'}
      </p>
      {trouble && <Notice kind="error">The file is out of date. {trouble}</Notice>}
      <div className="row">
        {trouble && <button onClick={() => void resumeBackupFile().catch(toastError)}>Resume</button>}
        <button onClick={() => void chooseBackupFile().catch(toastError)}>Choose a file…</button>
        <button onClick={() => void chooseExistingBackup().catch(toastError)}>Use an existing backup…</button>
        {handle && <button onClick={() => void forgetBackupFile().catch(toastError)}>Stop updating it</button>}
      </div>
      <small>
        The browser empties a file that you pick with “Choose a file”. To go on with a backup that exists, as in a
        synced folder, use the other button: Brillig then offers to merge it.
      </small>
    </>
  );
}

function Persistence(): ReactNode {
  const [isKept, setKept] = useState<boolean>();
  const [hasAsked, setAsked] = useState(false);
  useEffect(() => void isPersisted().then(setKept), []);
  if (isKept === undefined) return null;
  if (isKept)
    return <p>The browser has agreed to keep this data. Clearing its site data still deletes your projects.</p>;
  return (
    <>
      <p>
        The browser {hasAsked ? 'has refused' : 'has not agreed'} to keep this data, and may clear it when the disk runs
        low. Installing Brillig as an app usually makes it agree.
      </p>
      <div className="row">
        <button onClick={() => void askToPersist().then((answer) => (setKept(answer), setAsked(true)))}>
          Ask the browser
        </button>
      </div>
    </>
  );
}

export function BackupSettings(): ReactNode {
  const id = useProject((state) => state.id);
  const backedUpAt = useProject((state) => state.row?.backedUpAt);
  const changes = useWorkInNoBackup();
  return (
    <div className="stack form-column">
      {IS_SAFARI && <Notice kind="warning">{SAFARI_WARNING}</Notice>}
      <section className="card stack tight">
        <h2>Backup</h2>
        <p>
          One file holds the whole project: texts, tags, notes, tagset, dictionary, rules and settings. To restore it,
          choose “Open a file” on the start page.
        </p>
        <p>
          {backedUpAt ? `Last backup: ${dateAndTime(backedUpAt)}.` : 'No backup yet.'}{' '}
          {changes > 0 && `${counted(changes, 'change')} in no backup.`}
        </p>
        <div className="row">
          <BackupButton projectId={id} className="primary" />
        </div>
      </section>
      <section className="card stack tight">
        <h2>Automatic backup</h2>
        <AutomaticBackup />
      </section>
      <section className="card stack tight">
        <h2>This browser’s storage</h2>
        <Persistence />
      </section>
    </div>
  );
}
