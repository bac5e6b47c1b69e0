import type { ReactNode } from 'react';
import type { ColumnRole, DetectedColumn } from '../../formats/types';
import { Select, type Options } from '../ui/fields';

const LABELS: Record<ColumnRole, string> = {
  word: 'Word',
  tag: 'Tag',
  lemma: 'Lemma',
  features: 'Features',
  gloss: 'Gloss',
  sentence: 'Sentence number',
  position: 'Word number',
  reference: 'Reference',
  approved: 'Approved or not',
  checked: 'Checked or not',
  universal: 'Universal tag',
  other: 'Keep, unused',
};
const ROLES = Object.entries(LABELS) as Options<ColumnRole>;
const LONGEST_HINT = 28;

interface ColumnRolesProps {
  columns: readonly DetectedColumn[];
  roles: readonly ColumnRole[];
  onChange: (roles: ColumnRole[]) => void;
}

/** No two columns have one role. The words and the tags can trade places; any other column gives its role up. */
function withRole(roles: readonly ColumnRole[], at: number, role: ColumnRole): ColumnRole[] {
  const left = role === 'word' || roles[at] === 'word' ? roles[at] : 'other';
  return roles.map((other, index) => (index === at ? role : other === role && role !== 'other' ? left : other));
}

export function ColumnRoles({ columns, roles, onChange }: ColumnRolesProps): ReactNode {
  return (
    <div className="column-roles" role="group" aria-label="What each column holds">
      {columns.map(({ header, examples }, at) => (
        <div key={at} data-role={roles[at]}>
          <Select
            label={header || `Column ${at + 1}`}
            hint={examples.join(', ').slice(0, LONGEST_HINT) || 'empty'}
            value={roles[at] ?? 'other'}
            options={ROLES}
            onChange={(role) => onChange(withRole(roles, at, role))}
          />
        </div>
      ))}
    </div>
  );
}
