import { useState, type ReactNode } from 'react';
import { InputError } from '../../corpus/problem';
import { parseTagList, withDefinitions } from '../../corpus/tag-list';
import { editPart } from '../project/edit-project';
import { useProject, workspace } from '../project/store';
import { useJob } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { Field, TagSelect } from '../ui/fields';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { TagListField } from '../ui/TagListField';

function checkNewName(name: string): void {
  if (workspace().state.parts.tagset.tags.some((tag) => tag.name === name))
    throw new InputError(`There is already a tag ${name}.`);
}

export function AddTagsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const tags = parseTagList(text);
  function run(): void {
    if (tags.length === 1) checkNewName(tags[0].name);
    const label = tags.length === 1 ? `add the tag ${tags[0].name}` : `add ${counted(tags.length, 'tag')}`;
    editPart(label, 'tagset', (tagset) => withDefinitions(tagset, tags));
    onClose();
  }
  return (
    <Dialog title="Add tags" onClose={onClose} action={{ label: 'Add', run, disabled: tags.length === 0 }}>
      <TagListField label="Tags" value={text} onChange={setText} autoFocus />
    </Dialog>
  );
}

interface RenameProps {
  from: string;
  uses: number;
  isMerge: boolean;
  onClose: () => void;
}

export function RenameTagDialog({ from, uses, isMerge, onClose }: RenameProps): ReactNode {
  const projectId = useProject((state) => state.id);
  const { tags } = useProject((state) => state.parts.tagset);
  const [typed, setTyped] = useState(isMerge ? '' : from);
  const job = useJob();
  const to = typed.trim();
  async function run(): Promise<void> {
    if (!isMerge) checkNewName(to);
    if (await job.run('write.renameTag', { projectId, from, to })) onClose();
  }
  const label = isMerge ? 'Merge' : 'Rename';
  return (
    <Dialog
      title={`${label} ${from}`}
      onClose={onClose}
      action={{ label, run, disabled: to === '' || to === from || job.running }}
    >
      {isMerge ? (
        <TagSelect
          label="Into"
          none="Choose…"
          tagset={{ tags: tags.filter(({ name }) => name !== from) }}
          value={typed}
          onChange={setTyped}
        />
      ) : (
        <Field label="New name" value={typed} onChange={setTyped} autoFocus />
      )}
      <p>This changes {counted(uses, 'token')}, and the rules and dictionary with them. One Undo takes it all back.</p>
      <JobStatus job={job} label="Changing the tag" />
    </Dialog>
  );
}
