import { useEffect, useRef, type ReactNode } from 'react';
import type { WordLayer } from '../../corpus/layers';
import type { Detected } from '../../formats/types';
import { quotedList } from '../../formats/wording';
import type { Preview } from '../../project/import';
import type { ImportItem } from '../../worker/jobs/import';
import { useJobResult } from '../project/use-job';
import { ROLES } from '../texts/roles';
import { Check, CheckList, Field, Select } from '../ui/fields';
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

const LAYER_NAMES: Record<WordLayer, string> = { lemma: 'lemmas', features: 'features', gloss: 'glosses' };

function LayerOffer({ item, preview, onChange }: ItemProps & { preview: Preview }): ReactNode {
  if (preview.newLayers.length === 0) return null;
  return (
    <CheckList
      inline
      label="The file has more than tags. All of it is kept; tick what you also want to see and correct."
      options={preview.newLayers.map((layer) => [layer, `Turn on ${LAYER_NAMES[layer]}`])}
      values={item.layers ?? []}
      onChange={(layers) => onChange({ ...item, layers })}
    />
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
  const job = useJobResult('study.previewOrRefuse', {
    projectId,
    item: { ...item, name: '', role: 'training', layers: undefined },
  });
  const { preview, refusal } = job.result ?? {};
  // A choice of columns that cannot be read must leave them on screen, to be chosen again.
  const lastDetected = useRef<Detected>(undefined);
  lastDetected.current = job.result?.detected ?? (item.options.columns && lastDetected.current);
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
      {preview && preview.notices.length > 0 && (
        <ul className="reading-notices" aria-label="How the file was read">
          {preview.notices.map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
      {(job.result ?? job.failure) && (
        <ReadingOptions
          detected={lastDetected.current}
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
      {refusal && <Notice kind="error">{refusal}</Notice>}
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
          <LayerOffer item={item} preview={preview} onChange={onChange} />
          <TagOptions item={item} preview={preview} onChange={onChange} />
          <Problems problems={preview.problems} />
        </>
      )}
    </>
  );
}
