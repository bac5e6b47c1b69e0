import { memo, useMemo, useState, type ReactNode } from 'react';
import type { TagDefinition } from '../../../corpus/tagset';
import { chooseValue } from '../../../workspace/commands';
import { useProject } from '../../project/store';
import { Field } from '../../ui/fields';
import { onSingleClick, performAndFocus } from '../commands';
import { matchingTags } from '../entry/options';
import { Value } from '../grid/Value';
import { setDraft } from '../store';

/** Up to this many tags can be taken in at a glance, so they keep their places and need no search. */
const FEW_TAGS = 24;

function choose(name: string): void {
  setDraft(undefined);
  performAndFocus(chooseValue('tag', name));
}

/** The keyboard has the cursor's box, so Tab passes these by. */
const TagButtons = memo(function TagButtons({ tags }: { tags: readonly TagDefinition[] }): ReactNode {
  return tags.map(({ name, description, example, key }) => (
    <button
      key={name}
      tabIndex={-1}
      title={[name, description, example && `such as “${example}”`, key && `Alt+${key.toUpperCase()}`]
        .filter(Boolean)
        .join(', ')}
      onClick={onSingleClick(() => choose(name))}
    >
      <Value layer="tag" value={name} />
    </button>
  ));
});

function ManyTags({ likely }: { likely: string[] }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const [typed, setTyped] = useState('');
  const sorted = useMemo(
    () => tagset.tags.toSorted((first, second) => first.name.localeCompare(second.name)),
    [tagset],
  );
  const found = typed.trim() === '' ? sorted : matchingTags(tagset, typed, likely);
  return (
    <>
      <div className="palette likely" role="group" aria-label="Likeliest tags">
        {likely.length === 0 && <span className="muted">None yet</span>}
        <TagButtons tags={likely.flatMap((name) => tagset.tags.find((tag) => tag.name === name) ?? [])} />
      </div>
      <Field
        bare
        label="Find a tag"
        type="search"
        placeholder={`Find among all ${tagset.tags.length}`}
        value={typed}
        onChange={setTyped}
        onKeyDown={({ key, nativeEvent }) => {
          if (key !== 'Enter' || nativeEvent.isComposing || typed.trim() === '' || !found[0]) return;
          choose(found[0].name);
          setTyped('');
        }}
      />
      <div className="palette all" role="group" aria-label="All tags" tabIndex={0}>
        <TagButtons tags={found} />
      </div>
    </>
  );
}

/** For a mouse or a finger. `likely` are the likeliest tags of the word under the cursor. */
export function Palette({ likely }: { likely: string[] }): ReactNode {
  const { tags } = useProject((state) => state.parts.tagset);
  return (
    <section className="stack tight">
      <h2>{tags.length > FEW_TAGS ? 'Likeliest tags' : 'Tags'}</h2>
      {tags.length === 0 && <p className="muted">This project has no tags yet. Type one in the table to add it.</p>}
      {tags.length > FEW_TAGS ? (
        <ManyTags likely={likely} />
      ) : (
        <div className="palette">
          <TagButtons tags={tags} />
        </div>
      )}
    </section>
  );
}
