import { useState, type ReactNode } from 'react';
import type { ListFile } from '../../worker/jobs/lists';
import { useProject } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { Check, Select } from '../ui/fields';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Problems } from '../ui/Problems';
import { CategoryTags } from './CategoryTags';
import { COLUMN_SEPARATORS, ENCODINGS } from './format-names';

interface ImportListProps {
  name: ListFile['name'];
  /** What a file must hold. */
  shape: string;
  file: File;
  onClose: () => void;
}

export function ImportListDialog({ name, shape, file, onClose }: ImportListProps): ReactNode {
  const projectId = useProject((state) => state.id);
  const [options, setOptions] = useState<ListFile['options']>({});
  const [replace, setReplace] = useState(false);
  const [withoutAffixes, setWithoutAffixes] = useState(false);
  const input = { projectId, name, file, options, replace };
  const preview = useJobResult('study.previewList', input);
  const job = useJob();
  const { result } = preview;
  const categories = result?.categories;
  async function run(): Promise<void> {
    if (await job.run('write.importList', { ...input, withoutAffixes })) onClose();
  }
  return (
    <Dialog
      wide={categories !== undefined}
      title={`Import “${file.name}”`}
      onClose={onClose}
      action={{ label: 'Import', run, disabled: !result || job.running }}
    >
      <p className="muted">{categories ? 'This is a lexicon. Its words go into the project’s dictionary.' : shape}</p>
      <div className="row fields">
        <Select
          label="Encoding"
          value={options.encoding ?? ''}
          options={[['', 'Detect'], ...ENCODINGS]}
          onChange={(encoding) => setOptions({ ...options, encoding: encoding || undefined })}
        />
        {name !== 'ownRules' && !categories && (
          <Select
            label="Separator"
            value={options.separator ?? ''}
            options={[['', 'Detect'], ...COLUMN_SEPARATORS]}
            onChange={(separator) => setOptions({ ...options, separator })}
          />
        )}
      </div>
      {categories && (
        <CategoryTags
          rows={categories}
          chosen={options.categories ?? []}
          onChange={(chosen) => setOptions({ ...options, categories: chosen })}
        />
      )}
      <JobStatus job={preview} label="Reading" />
      {result && (
        <>
          <div className="card">
            {result.sample.map((row, at) => (
              <p key={at} className="words" dir="auto">
                {row}
              </p>
            ))}
          </div>
          <p>
            {counted(result.count, categories ? 'word' : 'row')}.{' '}
            {result.newTags.length > 0 && `New tags: ${result.newTags.slice(0, 40).join(', ')}.`}
          </p>
          <Problems problems={result.problems} />
        </>
      )}
      {result?.affixRules !== undefined && (
        <Check
          label="Use its affixes to recognise inflected words"
          hint={`This adds its stems and ${counted(result.affixRules, 'affix rule')} to the analyser’s tables.`}
          checked={!withoutAffixes}
          onChange={(checked) => setWithoutAffixes(!checked)}
        />
      )}
      <Check
        label={`Replace ${name === 'dictionary' ? 'the dictionary' : 'what is here'}, instead of adding to it`}
        checked={replace}
        onChange={setReplace}
      />
      <JobStatus job={job} label="Importing" />
    </Dialog>
  );
}
