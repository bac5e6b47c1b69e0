import type { ReactNode } from 'react';
import { useJobResult } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { JobStatus } from '../ui/JobStatus';
import { ImportDialog, type ImportProps } from './ImportDialog';
import { ImportListDialog } from './ImportListDialog';
import { RestoreDialog } from './RestoreDialog';

/** The one way in for files: a project file is restored, a lexicon becomes the dictionary, and anything else is imported. */
export function OpenFiles(props: ImportProps): ReactNode {
  const { files, onClose } = props;
  const job = useJobResult('study.inspectFile', files.length === 1 ? { file: files[0] } : undefined, files);
  if (job.result === 'lexicon' && props.projectId)
    return (
      <ImportListDialog
        name="dictionary"
        shape="A lexicon becomes the project’s dictionary."
        file={files[0]}
        onClose={onClose}
      />
    );
  if (job.result === 'lexicon' || files.length > 1 || job.result === null) return <ImportDialog {...props} />;
  if (job.result) return <RestoreDialog file={files[0]} summary={job.result} onClose={onClose} />;
  return (
    <Dialog title={`Open “${files[0].name}”`} onClose={onClose}>
      <JobStatus job={job} label="Reading" />
    </Dialog>
  );
}
