import { useState, type ReactNode } from 'react';
import type { ListFormat } from '../../formats/lists/list';
import type { ListFile } from '../../worker/jobs/lists';
import { useProject } from '../project/store';
import { runInOrder } from '../project/use-job';
import { download } from '../ui/download';
import { FileButton } from '../ui/FileButton';
import { Menu } from '../ui/Menu';
import { toastError } from '../ui/Toast';
import { ImportListDialog } from './ImportListDialog';

interface ListFilesProps {
  name: ListFile['name'];
  title: string;
  /** What a file must hold. */
  shape: string;
}

export function ExportMenu({
  label = 'Export',
  onExport,
}: {
  label?: string;
  onExport: (format: ListFormat) => void;
}): ReactNode {
  const formats = [
    ['xlsx', 'As an Excel workbook'],
    ['csv', 'As CSV'],
    ['tsv', 'As TSV'],
  ] as const;
  return (
    <Menu label={label} choices={formats.map(([format, text]) => ({ label: text, run: () => onExport(format) }))} />
  );
}

/** The import and export buttons of one of the project's lists. */
export function ListFiles(props: ListFilesProps): ReactNode {
  const { name, title } = props;
  const projectId = useProject((state) => state.id);
  const [file, setFile] = useState<File>();
  const exportAs = (format: ListFormat): void =>
    void runInOrder('read.exportList', { projectId, name, title, format }).then(download, toastError);
  return (
    <>
      <FileButton label="Import…" onFiles={([picked]) => setFile(picked)} />
      {name === 'ownRules' ? (
        <button onClick={() => exportAs('tsv')}>Export</button>
      ) : (
        <ExportMenu onExport={exportAs} />
      )}
      {file && <ImportListDialog {...props} file={file} onClose={() => setFile(undefined)} />}
    </>
  );
}
