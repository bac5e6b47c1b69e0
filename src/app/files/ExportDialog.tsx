import { useState, type ReactNode } from 'react';
import { formatNamed, WRITTEN_FORMATS } from '../../formats/list';
import { totalCounts, exportedTexts, type Text } from '../../project/text';
import type { ExportChoices } from '../../project/export';
import { unsavedPatches } from '../project/saving';
import { useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { download } from '../ui/download';
import { Check, Select } from '../ui/fields';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { toastError } from '../ui/Toast';
import { SplicedExport } from './SplicedExport';
import { SplitExport } from './SplitExport';

/** The format of the files that the texts came from, if all can go back in the same one. */
function sourceFormat(texts: readonly Text[]): string | undefined {
  const formats = new Set(texts.map(({ source }) => source?.format));
  return formats.size === 1 ? [...formats][0] : undefined;
}

interface ExportProps {
  textId: string;
  /** Starts with every sentence, and suggestions for the unchecked words. */
  filled?: boolean;
  onClose: () => void;
}

function scrollTo(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'start' });
}

export function ExportDialog({ textId, filled, onClose }: ExportProps): ReactNode {
  const projectId = useProject((state) => state.id);
  const texts = useProject((state) => state.texts);
  const first = exportedTexts(texts, textId);
  const [choices, setChoices] = useState<ExportChoices>({
    textId,
    format: sourceFormat(first) ?? 'conllu',
    approvedOnly: !filled && totalCounts(first).approvedSentences > 0,
    includeUnapproved: filled,
  });
  const layers = useProject((state) => state.parts.layers);
  const [hasLayerColumns, setHasLayerColumns] = useState(false);
  const [shownWarnings, setShownWarnings] = useState<string[]>([]);
  const choose = (change: Partial<ExportChoices>): void => setChoices({ ...choices, ...change });
  const job = useJob();
  async function run(): Promise<void> {
    const exported = await job.run('read.exportCorpus', {
      projectId,
      choices: { ...choices, approvedOnly, shares, ...(format === 'tsv' && hasLayerColumns && { layers }) },
      unsaved: await unsavedPatches(projectId),
    });
    if (!exported) return;
    const { file, warnings } = exported.result;
    download(file);
    // These may call for another choice here, and a second download.
    if (warnings.length > 0 && splices) return setShownWarnings(warnings);
    if (warnings.length > 0) toastError(warnings.join(' '));
    onClose();
  }
  const { format, includeUnapproved = false } = choices;
  const { holds = [], splices } = formatNamed(format);
  const inScope = exportedTexts(texts, choices.textId);
  // A file that goes back has all its sentences.
  const goesBack = inScope.some(({ source }) => source?.format === format);
  const approvedOnly = choices.approvedOnly && !goesBack;
  const shares = splices ? undefined : choices.shares;
  const { sentences, approvedSentences } = totalCounts(inScope);
  const untagged = approvedOnly || includeUnapproved ? 0 : sentences - approvedSentences;
  return (
    <Dialog title="Export" onClose={onClose} action={{ label: 'Download', run, disabled: job.running }}>
      <Select
        label="Text"
        value={choices.textId}
        options={[['', 'The whole project'], ...texts.map(({ id, name }) => [id, name] as const)]}
        onChange={(chosen) => choose({ textId: chosen })}
      />
      <Select
        label="Format"
        value={format}
        options={WRITTEN_FORMATS.map(({ name, label }) => [name, label] as const)}
        onChange={(chosen) => choose({ format: chosen })}
      />
      {format === 'conllu' && (
        <Select
          label="Tag column"
          value={choices.column ?? ''}
          options={[
            ['', 'As imported; my own tags in XPOS'],
            ['upos', 'UPOS'],
            ['xpos', 'XPOS'],
          ]}
          onChange={(column) => choose({ column: column || undefined })}
        />
      )}
      {format === 'tsv' && layers.length > 0 && (
        <Check
          label={`Add a header and columns for ${layers.join(', ')}`}
          checked={hasLayerColumns}
          onChange={setHasLayerColumns}
        />
      )}
      {!goesBack && (
        <Select
          label="Sentences"
          value={approvedOnly ? 'approved' : 'all'}
          options={[
            ['approved', 'Approved only'],
            ['all', 'All'],
          ]}
          onChange={(chosen) => choose({ approvedOnly: chosen === 'approved' })}
        />
      )}
      {!approvedOnly && holds.includes('tags') && (
        <Check
          label="Include unapproved tags"
          hint="Fills each word that you have not checked with its draft or the tagger’s suggestion."
          checked={includeUnapproved}
          onChange={(checked) => choose({ includeUnapproved: checked })}
        />
      )}
      {!approvedOnly && includeUnapproved && holds.includes('tags') && !holds.includes('approval') && (
        <Notice kind="warning">
          In this format unapproved tags cannot be told apart from approved ones. CoNLL-U, CSV, Excel and JSON Lines
          mark them word by word.
        </Notice>
      )}
      {splices ? (
        <SplicedExport texts={inScope} choices={choices} onChange={choose} />
      ) : (
        <SplitExport
          shares={shares}
          hasOtherRoles={!choices.textId && texts.some(({ role }) => role !== 'training')}
          onChange={(changed) => choose({ shares: changed })}
        />
      )}
      <Check
        label="Add a README"
        hint="The counts, the tagset, how much was checked, and what you wrote under Settings › About the corpus."
        checked={choices.withReadme ?? false}
        onChange={(withReadme) => choose({ withReadme })}
      />
      <Check
        label="Add a table of notes and flags"
        checked={choices.withNotes ?? false}
        onChange={(withNotes) => choose({ withNotes })}
      />
      {!shares && !goesBack && (
        <Notice kind={untagged > 0 ? 'warning' : 'info'}>
          The file will hold {counted(approvedOnly ? approvedSentences : sentences, 'sentence')}
          {untagged > 0 && `, ${number(untagged)} of them unapproved, with tags only on the words that you checked`}.
        </Notice>
      )}
      {shownWarnings.length > 0 && (
        <Notice kind="warning">
          <p role="alert" ref={scrollTo}>
            The file was downloaded.
          </p>
          {shownWarnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
      <JobStatus job={job} label="Exporting" />
    </Dialog>
  );
}
