import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { deleteProject } from '../../storage/projects';
import { totalCounts } from '../../project/text';
import { BackupButton } from '../backup/BackupButton';
import { useWorkInNoBackup } from '../backup/BackupReminder';
import { editPart } from '../project/edit-project';
import { writes } from '../project/saving';
import { useProject } from '../project/store';
import { YourName } from '../team/YourName';
import { Dialog } from '../ui/Dialog';
import { SavedField } from '../ui/fields';
import { counted } from '../ui/format';
import { Notice } from '../ui/Notice';
import { toast, toastError } from '../ui/Toast';
import { LayerSettings } from './LayerSettings';

function DeleteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { id, parts, texts } = useProject((state) => state);
  const changes = useWorkInNoBackup();
  const [, navigate] = useLocation();
  async function run(): Promise<void> {
    // The page leaves first, or it would warn that its project has vanished.
    navigate('~/');
    await writes.dropUnsaved(id);
    await deleteProject(id).then(() => toast(`“${parts.name}” is deleted.`), toastError);
  }
  return (
    <Dialog
      title={`Delete “${parts.name}”?`}
      onClose={onClose}
      action={{ label: 'Delete for good', dangerous: true, run }}
      otherButtons={<BackupButton projectId={id} />}
    >
      <p>
        It has {counted(totalCounts(texts).approvedTokens, 'approved token')}. This cannot be undone, except from a
        backup.
      </p>
      {changes > 0 && <Notice kind="warning">{counted(changes, 'change')} in no backup.</Notice>}
    </Dialog>
  );
}

export function ProjectSettings(): ReactNode {
  const name = useProject((state) => state.parts.name);
  const [isDeleting, setDeleting] = useState(false);
  return (
    <div className="stack form-column">
      <SavedField
        label="Project name"
        value={name}
        onSave={(typed) => typed && editPart('rename the project', 'name', () => typed)}
      />
      <YourName />
      <LayerSettings />
      <div className="row">
        <button className="danger" onClick={() => setDeleting(true)}>
          Delete this project…
        </button>
      </div>
      {isDeleting && <DeleteDialog onClose={() => setDeleting(false)} />}
    </div>
  );
}
