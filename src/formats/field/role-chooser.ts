import { InputError, type Problem } from '../../corpus/problem';
import { quoted, quotedList } from '../wording';
import type { DetectedTier, TierRole, TierRoles } from './tiers';

export interface NamedTier {
  name: string;
  /** Trimmed, and none empty. */
  values: string[];
}

const EXAMPLES = 4;
const EXAMPLE_LENGTH = 60;

/** Hands out roles to a file's tiers, one role to a tier. What the user chose comes before any detection. */
export class RoleChooser<Tier extends NamedTier> {
  private readonly chosen: Map<string, TierRole>;
  private readonly given = new Map<Tier, TierRole>();

  constructor(
    private readonly tiers: readonly Tier[],
    chosen: TierRoles = [],
  ) {
    this.chosen = new Map(chosen);
    const names = tiers.map((tier) => tier.name);
    const unknown = chosen.find(([name]) => !names.includes(name));
    if (unknown) throw new InputError(`The file has no tier ${quoted(unknown[0])}, only ${quotedList(names)}.`);
  }

  chosenRole(tier: Tier): TierRole | undefined {
    return this.chosen.get(tier.name);
  }

  roleOf(tier: Tier): TierRole | undefined {
    return this.given.get(tier);
  }

  /** The free candidate that the user chose for the role, or else the first with the highest score above zero. */
  best(role: TierRole, candidates: readonly Tier[], score: (tier: Tier) => number): Tier | undefined {
    const free = candidates.filter((tier) => !this.given.has(tier));
    const chosen = free.findLast((tier) => this.chosenRole(tier) === role);
    if (chosen) return chosen;
    const scores = free.map((tier) => (this.chosen.has(tier.name) ? 0 : score(tier)));
    const highest = scores.reduce((most, each) => Math.max(most, each), 0);
    return highest > 0 ? free[scores.indexOf(highest)] : undefined;
  }

  /** Gives the role to the `best` candidate. */
  take(role: TierRole, candidates: readonly Tier[], score: (tier: Tier) => number): Tier | undefined {
    const tier = this.best(role, candidates, score);
    if (tier) this.given.set(tier, role);
    return tier;
  }

  /** Every tier with its role, and a problem for each choice that could not be followed. */
  report(choices: (tier: Tier) => readonly TierRole[]): { tiers: DetectedTier[]; problems: Problem[] } {
    const unused = this.tiers.filter(
      (tier) => !this.given.has(tier) && (this.chosenRole(tier) ?? 'ignore') !== 'ignore',
    );
    return {
      tiers: this.tiers.map((tier) => ({
        name: tier.name,
        role: this.given.get(tier) ?? this.chosenRole(tier) ?? 'ignore',
        choices: choices(tier),
        count: tier.values.length,
        examples: tier.values.slice(0, EXAMPLES).map((value) => value.replace(/\s+/g, ' ').slice(0, EXAMPLE_LENGTH)),
      })),
      problems: unused.map((tier) => ({
        message:
          `${quoted(tier.name)} was not read as ${this.chosenRole(tier)}: ` +
          'another tier has that role, or this one is not tied to the sentences or words that are read.',
      })),
    };
  }
}
