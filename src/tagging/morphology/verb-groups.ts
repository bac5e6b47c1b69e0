import type { VerbGroupSettings } from '../../corpus/word-lists';
import type { Tagset, UniversalTag } from '../../corpus/tagset';

export type Part = 'verb' | 'passed-over' | 'other';
export type GroupPlace = 'none' | 'alone' | 'head' | 'auxiliary';

/** The parts that the tagset's Universal tags imply. Universal Dependencies tags a copula AUX. */
export function defaultVerbGroups({ tags }: Tagset): VerbGroupSettings {
  const ofKinds = (...kinds: UniversalTag[]): string[] =>
    tags.filter(({ universal }) => universal && kinds.includes(universal)).map(({ name }) => name);
  return {
    main: ofKinds('VERB'),
    copula: ofKinds('AUX'),
    auxiliary: ofKinds('AUX'),
    passedOver: ofKinds('PART', 'CCONJ'),
    direction: 'main-first',
  };
}

/** Finds runs of verbs, as in section 4.1.1 of Singh, Gupta, Shrivastava and Bhattacharyya (2006). */
export class VerbGrouper {
  private readonly parts = new Map<string, Part>();

  constructor(readonly settings: VerbGroupSettings) {
    if (settings.main.length === 0) return;
    for (const tag of settings.passedOver) this.parts.set(tag, 'passed-over');
    for (const tag of [...settings.main, ...settings.copula, ...settings.auxiliary]) this.parts.set(tag, 'verb');
  }

  partOf(tag: string): Part {
    return this.parts.get(tag) ?? 'other';
  }

  /** The positions of each group's verbs, its head first. */
  groups(parts: readonly Part[]): number[][] {
    const groups: number[][] = [];
    let open: number[] | undefined;
    parts.forEach((part, position) => {
      if (part === 'other') open = undefined;
      else if (part === 'verb' && open) open.push(position);
      else if (part === 'verb') groups.push((open = [position]));
    });
    return this.settings.direction === 'main-first' ? groups : groups.map((group) => group.reverse());
  }

  places(tags: readonly string[]): GroupPlace[] {
    const places = tags.map((): GroupPlace => 'none');
    for (const [head, ...auxiliaries] of this.groups(tags.map((tag) => this.partOf(tag)))) {
      places[head] = auxiliaries.length === 0 ? 'alone' : 'head';
      for (const position of auxiliaries) places[position] = 'auxiliary';
    }
    return places;
  }
}
