import type { ReactNode } from 'react';
import type { CategoryRow, CategoryTable } from '../../formats/field/lexicon/category-table';
import { useProject } from '../project/store';
import { Select } from '../ui/fields';
import { counted } from '../ui/format';

interface CategoryTagsProps {
  rows: CategoryRow[];
  chosen: CategoryTable;
  onChange: (chosen: CategoryTable) => void;
}

/** The table from a lexicon's categories to the project's tags. */
export function CategoryTags({ rows, chosen, onChange }: CategoryTagsProps): ReactNode {
  const tags = useProject((state) => state.parts.tagset.tags);
  const choices = new Map(chosen);
  return (
    <fieldset className="role-list">
      <legend>The tag for each of the lexicon’s categories</legend>
      {rows.map(({ category, tag, count }) => (
        <Select
          key={category}
          label={category}
          hint={counted(count, 'word')}
          value={choices.get(category) ?? tag}
          options={[
            ...tags.map(({ name, description }) => [name, description ? `${name}: ${description}` : name] as const),
            ...(tags.some(({ name }) => name === category) ? [] : [[category, `New tag: ${category}`] as const]),
            ['', 'Leave these words out'],
          ]}
          onChange={(picked) => onChange([...choices.set(category, picked)])}
        />
      ))}
    </fieldset>
  );
}
