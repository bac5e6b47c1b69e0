import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { WordLayer } from '../../corpus/layers';
import { OWN_PRESET, PRESETS, UNIVERSAL_PRESET } from '../../corpus/presets';
import { InputError } from '../../corpus/problem';
import { parseTagList, withDefinitions } from '../../corpus/tag-list';
import { createProject } from '../../storage/projects';
import { newId } from '../../storage/rows';
import { Dialog } from '../ui/Dialog';
import { Field, Select } from '../ui/fields';
import { LayerChoice } from '../ui/LayerChoice';
import { TagListField } from '../ui/TagListField';

export function NewProjectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [, navigate] = useLocation();
  const [name, setName] = useState('');
  const [presetId, setPresetId] = useState(UNIVERSAL_PRESET.id);
  const [ownTags, setOwnTags] = useState('');
  const [layers, setLayers] = useState<WordLayer[]>([]);
  const isOwn = presetId === OWN_PRESET.id;
  async function run(): Promise<void> {
    if (name.trim() === '') throw new InputError('Give the project a name, such as that of the language.');
    const { tagset: preset, dictionary } = PRESETS.find(({ id }) => id === presetId) ?? UNIVERSAL_PRESET;
    const tagset = withDefinitions(preset, isOwn ? parseTagList(ownTags) : []);
    const id = newId();
    await createProject(id, { parts: { name: name.trim(), tagset, dictionary, layers } });
    navigate(`/p/${id}/annotate`);
  }
  return (
    <Dialog title="Start a project" onClose={onClose} action={{ label: 'Create', run }}>
      <Field label="Project name" hint="One project is one language." value={name} onChange={setName} autoFocus />
      <Select
        label="Tags"
        hint="You can add, rename and merge tags later. An imported corpus brings its own."
        value={presetId}
        options={PRESETS.map(({ id, label }) => [id, label])}
        onChange={setPresetId}
      />
      {isOwn && <TagListField label="Your tags" value={ownTags} onChange={setOwnTags} />}
      <LayerChoice layers={layers} onChange={setLayers} />
    </Dialog>
  );
}
