import { withTags } from '../../corpus/tagset';
import type { Edits } from '../../workspace/edits';
import { workspace } from './store';

export const editPart: Edits['changePart'] = (label, name, edit) => workspace().edits.changePart(label, name, edit);

export const editTexts: Edits['changeTexts'] = (label, edit) => workspace().edits.changeTexts(label, edit);

export function addTag(name: string): void {
  editPart(`add the tag ${name}`, 'tagset', (tagset) => withTags(tagset, [name]));
}
