import type { ReactNode } from 'react';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { TagSelect } from '../ui/fields';
import { NoTranslation, ProjectAgain } from './ProjectAgain';

function mapTag(source: string, target: string): void {
  editPart(`map ${source} to ${target || 'no tag'}`, 'tagMap', (rows) =>
    rows.map((row) => (row[0] === source ? [source, target] : row)),
  );
}

export function TagTable(): ReactNode {
  const { tagMap, tagset } = useProject((state) => state.parts);
  if (tagMap.length === 0) return <NoTranslation />;
  return (
    <>
      <p>Each tag of the translations, and the tag of yours that it becomes. After a change, project the tags again.</p>
      <ProjectAgain />
      <div className="tag-table">
        {tagMap.map(([source, target]) => (
          <TagSelect
            key={source}
            label={`${source} becomes`}
            none="No tag"
            tagset={tagset}
            value={target}
            onChange={(tag) => mapTag(source, tag)}
          />
        ))}
      </div>
    </>
  );
}
