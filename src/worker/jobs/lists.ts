import { isPartlyChecked } from '../../corpus/checked';
import { writeCsv, type Cell } from '../../formats/table/write-csv';
import { writeLatex } from '../../formats/table/write-latex';
import type { OutputFile } from '../../project/output-file';
import { listFile, listPreview, readList } from '../../project/word-lists';
import type { ListExport, ListImport, ListPreview, ListTarget } from '../../project/word-lists';
import { commitUnlessChanged } from '../../storage/commit';
import { readPartsAndTexts } from '../../storage/read';
import { inputFile } from './files';
import { snapshotOf, type InProject } from './project';

export interface ListFile extends InProject, Omit<ListImport, 'file'> {
  file: File;
}

export async function listTargetOf(projectId: string): Promise<ListTarget> {
  const { parts, texts } = await readPartsAndTexts(projectId);
  const hasApproved = texts.some(({ counts }) => counts.approvedTokens > 0);
  // No count is kept of checked words, so the sentences are read, but only if the counts leave it open.
  return { parts, hasDecided: hasApproved || (await snapshotOf(projectId)).sentences.some(isPartlyChecked) };
}

export async function previewList(input: ListFile): Promise<ListPreview> {
  return listPreview(await listTargetOf(input.projectId), { ...input, file: await inputFile(input.file) });
}

export async function importList(input: ListFile): Promise<void> {
  const file = await inputFile(input.file);
  await commitUnlessChanged(input.projectId, `import “${file.name}”`, async () => ({
    parts: (await readList(await listTargetOf(input.projectId), { ...input, file })).parts,
  }));
}

export async function exportList(input: InProject & ListExport): Promise<OutputFile> {
  return listFile((await readPartsAndTexts(input.projectId)).parts, input);
}

/** A figure must reach the spreadsheet as a number, and a row's name as text even if it looks like one. */
function withNumbers(row: Cell[], index: number): Cell[] {
  return row.map((cell, at) => (index > 0 && at > 0 && /^\d+\.\d+$/.test(String(cell)) ? Number(cell) : cell));
}

/** A table of figures, whose first row is its header. */
export async function exportTable(input: {
  title: string;
  caption: string;
  rows: Cell[][];
  format: 'csv' | 'tex';
}): Promise<OutputFile> {
  const { title, caption, rows, format } = input;
  const bytes =
    format === 'csv' ? writeCsv(rows.map(withNumbers)) : new TextEncoder().encode(writeLatex(rows, caption));
  return { name: `${title}.${format}`, bytes };
}
