import { useEffect, useRef, type ReactNode } from 'react';
import { quotedList } from '../../formats/wording';
import type { Preview } from '../../project/import';
import type { ImportItem } from '../../worker/jobs/import';
import { useJobResult } from '../project/use-job';
import { ROLES } from '../texts/roles';
import { Check, Field, Select } from '../ui/fields';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { Problems } from '../ui/Problems';
import { CleanUps } from './CleanUps';
import { ReadingOptions } from './ReadingOptions';
import { SampleSentence } from './SampleSentence';
import { TierRoles } from './TierRoles';

const NEW_TAGS_SHOWN = 30;

interface ItemProps {
  item: ImportItem;
  onChange: (item: ImportItem) => void;
}

function TagOptions({ item, preview, onChange }: ItemProps & { preview: Preview }): ReactNode {
  const { newTags, aliases, similarTags } = preview;
  return (
    <>
      {newTags.length > 0 && (
        <p>
          It brings {counted(newTags.length, 'new tag')}: {newTags.slice(0, NEW_TAGS_SHOWN).join(', ')}
          {newTags.length > NEW_TAGS_SHOWN && '…'}
        </p>
      )}
      {aliases.length > 0 && (
        <Check
          label={`Read ${aliases.map(([from, to]) => `${from} as ${to}`).join(', ')}`}
          checked={!item.keepAliases}
          onChange={(checked) => onChange({ ...item, keepAliases: !checked })}
        />
      )}
      {similarTags.length > 0 && (
        <Check
          label={`Merge the tags that are spelt nearly alike: ${similarTags.map((group) => group.join(' and ')).join('; ')}`}
          checked={item.options.mergeSimilarTags ?? false}
          onChange={(mergeSimilarTags) => onChange({ ...item, options: { ...item.options, mergeSimilarTags } })}
        />
      )}
    </>
  );
}

interface FilePreviewProps extends ItemProps {
  projectId?: string;
  /** Called with the preview, or with nothing while the file cannot be read. */
  onRead: (preview: Preview | undefined) => void;
  /** The name of another of these files that has the same words. */
  twin?: string;
}

export function FilePreview({ item, projectId, twin, onChange, onRead }: FilePreviewProps): ReactNode {
  const job = useJobResult('study.previewFile', { projectId, item: { ...item, name: '', role: 'training' } });
  const preview = job.result;
  const report = useRef(onRead);
  report.current = onRead;
  useEffect(() => report.current(preview), [preview]);
  const sameAs = preview?.sameAs ?? twin;
  return (
    <>
      <div className="row fields">
        <Field label="Name" value={item.name} onChange={(name) => onChange({ ...item, name })} />
        <Select label="Role" value={item.role} options={ROLES} onChange={(role) => onChange({ ...item, role })} />
        {preview?.hasTags && (
          <Select
            label="The file’s tags are"
            value={item.options.tags ?? 'approved'}
            options={[
              ['approved', 'Approved: learn from them'],
              ['drafts', 'Drafts: I will check them'],
            ]}
            onChange={(tags) => onChange({ ...item, options: { ...item.options, tags } })}
          />
        )}
      </div>
      {(preview ?? job.failure) && (
        <ReadingOptions
          detected={preview?.detected}
          options={item.options}
          onChange={(options) => onChange({ ...item, options })}
        />
      )}
      <TierRoles
        tiers={preview?.detected.tiers}
        chosen={item.options.tiers ?? []}
        onChange={(tiers) => onChange({ ...item, options: { ...item.options, tiers } })}
      />
      <CleanUps
        found={preview?.detected.cleanUps}
        choices={item.options.cleanUps}
        onChange={(cleanUps) => onChange({ ...item, options: { ...item.options, cleanUps } })}
      />
      <JobStatus job={job} label="Reading" />
      {sameAs !== undefined && (
        <Notice kind="warning">
          “{sameAs}” already has the same words. Importing this would add them a second time.
        </Notice>
      )}
      {preview && (
        <>
          <div className="card stack tight sample" tabIndex={0} role="group" aria-label="The first sentences">
            {preview.sample.map((sentence, at) => (
              <SampleSentence key={at} sentence={sentence} />
            ))}
          </div>
          <p>
            {counted(preview.tokens, 'token')} in {counted(preview.sentences, 'sentence')}, {number(preview.approved)}{' '}
            approved.
            {preview.texts.length > 1 &&
              ` It becomes ${counted(preview.texts.length, 'text')}: ${quotedList(preview.texts)}.`}
          </p>
          <TagOptions item={item} preview={preview} onChange={onChange} />
          <Problems problems={preview.problems} />
        </>
      )}
    </>
  );
}
