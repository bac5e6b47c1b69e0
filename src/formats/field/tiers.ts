// A tier is one kind of line of an interlinear text: an ELAN tier, a Toolbox marker, or a FieldWorks item in one
// writing system.

export const TIER_ROLES = [
  'text',
  'word',
  'morpheme',
  'tag',
  'lemma',
  'features',
  'gloss',
  'translation',
  'reference',
  'speaker',
  'title',
  'ignore',
] as const;
/** `text` holds whole sentences, and `title` starts a text. */
export type TierRole = (typeof TIER_ROLES)[number];

/** Roles by the name of the tier. */
export type TierRoles = [tier: string, role: TierRole][];

export interface DetectedTier {
  name: string;
  role: TierRole;
  /** The roles that it could have. */
  choices: readonly TierRole[];
  /** How many values it has, and the first few. */
  count: number;
  examples: string[];
}
