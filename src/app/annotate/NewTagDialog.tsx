import type { ReactNode } from 'react';
import { parseTagList, withDefinitions } from '../../corpus/tag-list';
import type { StoredSentence } from '../../project/stored-sentence';
import { chooseValue } from '../../workspace/commands';
import { addTag, editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { Dialog } from '../ui/Dialog';
import { counted } from '../ui/format';
import { Tag } from '../ui/Tag';
import { perform } from './commands';
import { closeDialog, latest } from './store';

export function NewTagDialog({ sentence, tag }: { sentence: StoredSentence; tag: string }): ReactNode {
  const isFirstUse = useProject((state) => state.parts.tagset.tags.length === 0);
  function run(): void {
    latest(sentence);
    addTag(tag);
    closeDialog();
    perform(chooseValue('tag', tag));
  }
  const list = parseTagList(tag);
  function addList(): void {
    editPart(`add ${counted(list.length, 'tag')}`, 'tagset', (tagset) => withDefinitions(tagset, list));
    closeDialog();
  }
  if (list.length > 1 || tag.includes('\n')) {
    return (
      <Dialog
        title={`Add ${counted(list.length, 'tag')}?`}
        onClose={closeDialog}
        action={{ label: 'Add tags', run: addList, focused: isFirstUse }}
        otherButtons={
          !tag.includes('\n') && (
            <button type="button" onClick={run}>
              It is one tag
            </button>
          )
        }
      >
        <p dir="auto">This looks like a list of tags: {list.map(({ name }) => name).join(', ')}.</p>
      </Dialog>
    );
  }
  // The button does not take the focus, so that the Enter after a slip of the fingers adds nothing.
  return (
    <Dialog title="Add a new tag?" onClose={closeDialog} action={{ label: 'Add tag', run, focused: isFirstUse }}>
      <p>
        <Tag name={tag} /> is not one of this project’s tags. If it is a slip, press Escape.
      </p>
    </Dialog>
  );
}
