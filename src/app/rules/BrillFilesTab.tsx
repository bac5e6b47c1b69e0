import { useMemo, useState, type ReactNode } from 'react';
import type { BrillChoice } from '../../worker/jobs/brill';
import { editPart } from '../project/edit-project';
import { usePart, useProject } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { DataTable } from '../ui/DataTable';
import { Dialog } from '../ui/Dialog';
import { download } from '../ui/download';
import { Check } from '../ui/fields';
import { FileButton } from '../ui/FileButton';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Problems } from '../ui/Problems';
import { rowsOf, useLinkedRow, useRuleTable } from './use-rule-table';

const FILES: [keyof BrillChoice, string][] = [
  ['lexicon', 'Lexicon…'],
  ['lexicalRules', 'Lexical rules…'],
  ['contextualRules', 'Contextual rules…'],
  ['bigrams', 'Bigram list…'],
];

function ImportBrillDialog({ onClose }: { onClose: () => void }): ReactNode {
  const projectId = useProject((state) => state.id);
  const hasApproved = useProject(({ texts }) => texts.some(({ counts }) => counts.approvedTokens > 0));
  const [files, setFiles] = useState<BrillChoice>({});
  const [asOriginal, setAsOriginal] = useState(!hasApproved);
  const preview = useJobResult(
    'study.previewBrill',
    Object.keys(files).length > 0 ? { projectId, files } : undefined,
    files,
  );
  const job = useJob();
  async function run(): Promise<void> {
    if (await job.run('write.importBrill', { projectId, files, asOriginal })) onClose();
  }
  return (
    <Dialog
      title="Import Brill’s files"
      onClose={onClose}
      action={{ label: 'Import', run, disabled: !preview.result || job.running }}
    >
      <p>Choose any of them. They replace the files imported before.</p>
      {FILES.map(([name, label]) => (
        <div key={name} className="row">
          <FileButton label={label} onFiles={([file]) => setFiles({ ...files, [name]: file })} />
          <small>{files[name]?.name}</small>
        </div>
      ))}
      <Check
        label="Tag as Brill’s program does"
        hint="Switches the method to “Lexicon and rules”."
        checked={asOriginal}
        onChange={setAsOriginal}
      />
      <JobStatus job={preview} label="Reading" />
      {preview.result && (
        <p>
          {counted(preview.result.words, 'word')} and {counted(preview.result.rules, 'rule')} can be read.
          {preview.result.aliases.map(([from, to]) => ` ${from} is read as ${to}.`)}
          {preview.result.newTags.length > 0 &&
            ` These tags will be added to the project’s: ${preview.result.newTags.join(', ')}.`}
        </p>
      )}
      <Problems problems={preview.result?.problems ?? []} />
      <JobStatus job={job} label="Importing" />
    </Dialog>
  );
}

export function BrillFilesTab(): ReactNode {
  const projectId = useProject((state) => state.id);
  const brill = usePart('brill');
  const rows = useMemo(
    () => (brill ? [...rowsOf('lexical', brill.lexicalRules), ...rowsOf('contextual', brill.contextualRules)] : []),
    [brill],
  );
  const { filters, shown, columns } = useRuleTable(rows);
  const linked = useLinkedRow(rows);
  const [isImporting, setImporting] = useState(false);
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const job = useJob();
  async function exportFiles(): Promise<void> {
    const exported = await job.run('study.exportBrill', { projectId });
    if (!exported) return;
    download(exported.result.file);
    setLeftOut(exported.result.warnings);
  }
  return (
    <>
      <p>
        The lexicon and rule files of Eric Brill’s tagger. Imported ones stay through every relearn. An export holds
        what Brill’s own method learns from your corpus, with your rules last.
      </p>
      <div className="row">
        <button onClick={() => setImporting(true)}>Import…</button>
        <button disabled={job.running} onClick={() => void exportFiles()}>
          Export
        </button>
        {brill && (
          <button onClick={() => editPart('remove Brill’s files', 'brill', () => null)}>
            Remove the imported files
          </button>
        )}
        {brill && (
          <span className="muted">
            Imported: {counted(brill.lexicon.length, 'word')} and {counted(rows.length, 'rule')}.
          </span>
        )}
      </div>
      <JobStatus job={job} label="Learning Brill’s rules" />
      <Problems problems={leftOut.map((message) => ({ message }))} />
      {rows.length > 0 && filters}
      {rows.length > 0 && <DataTable label="Imported rules" rows={shown} columns={columns} current={linked} />}
      {isImporting && <ImportBrillDialog onClose={() => setImporting(false)} />}
    </>
  );
}
