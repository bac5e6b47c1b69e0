import { useState, type ReactNode } from 'react';
import { UNIVERSAL_TAGS, type TagDefinition, type UniversalTag } from '../../corpus/tagset';
import { ListFiles } from '../files/ListFiles';
import { editPart } from '../project/edit-project';
import { useProject, workspace } from '../project/store';
import { useJob, useJobResult } from '../project/use-job';
import { DataTable, type Column } from '../ui/DataTable';
import { SavedField, Select, TagSelect, type Options } from '../ui/fields';
import { number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Menu } from '../ui/Menu';
import { Empty } from '../ui/Notice';
import { Tag } from '../ui/Tag';
import { toastError } from '../ui/Toast';
import { AddTagsDialog, RenameTagDialog } from './TagDialogs';

const UNIVERSAL_OPTIONS: Options<UniversalTag | ''> = [
  ['', 'None'],
  ...UNIVERSAL_TAGS.map((tag) => [tag, tag] as const),
];
const SHAPE = 'A table with the columns: tag, description, example, universal, key. Only the first is needed.';

function define(name: string, fields: Partial<TagDefinition>): void {
  editPart(`change the tag ${name}`, 'tagset', (tagset) => ({
    ...tagset,
    tags: tagset.tags.map((tag) => (tag.name === name ? { ...tag, ...fields } : tag)),
  }));
}

function setKey(name: string, typed: string): void {
  const key = typed.toLowerCase();
  const holder = key && workspace().state.parts.tagset.tags.find((tag) => tag.key === key && tag.name !== name);
  if (key && !/^\p{L}$/u.test(key)) toastError('A tag’s key is one letter, pressed with Alt.');
  else if (holder) toastError(`That key already sets ${holder.name}.`);
  else define(name, { key: key || undefined });
}

function textColumn(title: string, field: 'description' | 'example'): Column<TagDefinition> {
  return {
    title,
    width: '1fr',
    cell: (tag) => (
      <SavedField
        bare
        label={`${title} of ${tag.name}`}
        value={tag[field] ?? ''}
        onSave={(text) => define(tag.name, { [field]: text || undefined })}
      />
    ),
  };
}

function Defaults(): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const fields = [
    ['noun', 'Noun tag'],
    ['properNoun', 'Proper-noun tag'],
  ] as const;
  return fields.map(([field, label]) => (
    <TagSelect
      key={field}
      label={label}
      none="Let the tagger choose"
      tagset={tagset}
      value={tagset[field] ?? ''}
      onChange={(tag) =>
        editPart(`change the ${label.toLowerCase()}`, 'tagset', (old) => ({ ...old, [field]: tag || undefined }))
      }
    />
  ));
}

export function TagsetEditor(): ReactNode {
  const projectId = useProject((state) => state.id);
  const { tags } = useProject((state) => state.parts.tagset);
  const counts = useJobResult(
    'read.countTags',
    { projectId },
    useProject((state) => state.row?.clock),
  ).result;
  const [dialog, setDialog] = useState<'add' | { from: string; isMerge: boolean }>();
  const close = (): void => setDialog(undefined);
  const deletion = useJob();
  const actions = ({ name }: TagDefinition): ReactNode => (
    <Menu
      label="More"
      name={`More for ${name}`}
      choices={[
        { label: 'Rename…', run: () => setDialog({ from: name, isMerge: false }) },
        { label: 'Merge into another tag…', run: () => setDialog({ from: name, isMerge: true }) },
        { label: 'Delete', run: () => void deletion.run('write.deleteTag', { projectId, tag: name }) },
      ]}
    />
  );
  const columns: Column<TagDefinition>[] = [
    { title: 'Tag', width: '5.5rem', cell: ({ name }) => <Tag name={name} />, sortBy: ({ name }) => name },
    { title: 'Tokens', width: '3.75rem', align: 'end', cell: ({ name }) => counts && number(counts.get(name) ?? 0) },
    textColumn('Description', 'description'),
    textColumn('Example', 'example'),
    {
      title: 'Universal tag',
      width: '6.25rem',
      cell: ({ name, universal }) => (
        <Select
          bare
          label={`Universal tag of ${name}`}
          value={universal ?? ''}
          options={UNIVERSAL_OPTIONS}
          onChange={(chosen) => define(name, { universal: chosen || undefined })}
        />
      ),
    },
    {
      title: 'Alt+key',
      width: '3.25rem',
      cell: ({ name, key }) => (
        <SavedField bare label={`Key of ${name}`} value={key ?? ''} onSave={(typed) => setKey(name, typed)} />
      ),
    },
    { title: 'Actions', untitled: true, width: '5.25rem', cell: actions },
  ];
  return (
    <>
      <div className="row fields">
        <button className="primary" onClick={() => setDialog('add')}>
          Add tags…
        </button>
        <ListFiles name="tagset" title="Tagset" shape={SHAPE} />
        <span className="spacer" />
        <div className="row">
          <Defaults />
        </div>
      </div>
      <JobStatus job={deletion} label="Deleting the tag" />
      {tags.length === 0 ? (
        <Empty title="No tags yet">
          <p>Type or paste your tags with “Add tags”, or import a file of them. {SHAPE}</p>
        </Empty>
      ) : (
        <DataTable label="Tags" rows={tags} columns={columns} />
      )}
      {dialog === 'add' && <AddTagsDialog onClose={close} />}
      {typeof dialog === 'object' && (
        <RenameTagDialog {...dialog} uses={counts?.get(dialog.from) ?? 0} onClose={close} />
      )}
    </>
  );
}
