import { useState, type ReactNode } from 'react';
import type { DetectedTier, TierRole, TierRoles as Roles } from '../../formats/field/tiers';
import { Select } from '../ui/fields';
import { counted } from '../ui/format';

const ROLE_LABELS: Record<TierRole, string> = {
  text: 'Sentence',
  word: 'Word',
  morpheme: 'Morpheme',
  tag: 'Tag',
  lemma: 'Lemma',
  features: 'Features',
  gloss: 'Gloss',
  translation: 'Free translation',
  reference: 'Reference',
  speaker: 'Speaker',
  title: 'Title of a text',
  ignore: 'Not read',
};

interface TierRolesProps {
  /** Absent while the file cannot be read with the chosen roles. */
  tiers: DetectedTier[] | undefined;
  chosen: Roles;
  onChange: (chosen: Roles) => void;
}

/** The role of each tier, marker or writing system of an interlinear text. */
export function TierRoles({ tiers, chosen, onChange }: TierRolesProps): ReactNode {
  // A choice that makes the file unreadable must stay on screen to be taken back.
  const [last, setLast] = useState(tiers);
  if (tiers && tiers !== last) setLast(tiers);
  const shown = tiers ?? (chosen.length > 0 ? last : undefined);
  if (!shown) return null;
  const choices = new Map(chosen);
  const empty = shown.filter(({ count, role }) => count === 0 && role === 'ignore');
  function choose(name: string, role: TierRole): void {
    onChange([...chosen.filter(([other]) => other !== name), [name, role]]);
  }
  return (
    <fieldset className="role-list">
      <legend>What each tier holds{empty.length > 0 && ` (besides ${counted(empty.length, 'empty tier')})`}</legend>
      {shown
        .filter((tier) => !empty.includes(tier))
        .map(({ name, role, choices: roles, examples }) => (
          <Select
            key={name}
            label={name}
            hint={examples.join(' · ') || 'empty'}
            value={choices.get(name) ?? role}
            options={roles.map((each) => [each, ROLE_LABELS[each]])}
            onChange={(picked) => choose(name, picked)}
          />
        ))}
    </fieldset>
  );
}
