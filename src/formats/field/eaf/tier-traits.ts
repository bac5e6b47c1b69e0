// What an ELAN tier's name, place and values say about it.
import { hintOf, type Hint } from '../tier-names';
import { areAlike, areLabels, areReferences, SAMPLE_SIZE, shareOf } from '../tier-values';
import { lineageOf, relatedText, type Tier } from './document';

const hints = new WeakMap<Tier, Hint | undefined>();

/** By its own name, or else by its type's, as a tier is often named after its speaker. */
export function tierHint(tier: Tier): Hint | undefined {
  const isInitials = !tier.parent && /^[A-Z]{1,2}\d*$/.test(tier.name);
  if (!hints.has(tier)) hints.set(tier, (isInitials ? undefined : hintOf(tier.name)) ?? hintOf(tier.typeName));
  return hints.get(tier);
}

export function isHinted(tier: Tier, ...wanted: (Hint | undefined)[]): boolean {
  return wanted.includes(tierHint(tier));
}

/** Whether some annotation of the tier's parent is divided among several of its own. */
export function divides(tier: Tier): boolean {
  return tier.annotations.some(
    (annotation, at) => annotation.parent && annotation.parent === tier.annotations[at - 1]?.parent,
  );
}

/** Whether each annotation of `other` has at most one of `tier`, in the same tree. */
export function isOneToOne(tier: Tier, other: Tier): boolean {
  const [lineage, others] = [lineageOf(tier), lineageOf(other)];
  const shared = lineage.findIndex((each) => others.includes(each));
  return shared >= 0 && !lineage.slice(0, shared).some(divides);
}

/** Whether the tier's values spell out those of `whole`, annotation by annotation. */
export function spells(tier: Tier, whole: Tier): boolean {
  const pairs = whole.annotations
    .slice(0, SAMPLE_SIZE)
    .map((each): [string, string] => [relatedText(each, tier) ?? '', each.value]);
  return areAlike(pairs);
}

export function participantOf(tier: Tier): string | undefined {
  const lineage = lineageOf(tier);
  const names = [
    ...lineage.map(({ element }) => element.attributes.PARTICIPANT?.trim()),
    ...lineage.map(({ name }) => /@(.+)/.exec(name)?.[1]),
  ];
  return names.find((name) => name && !/^(\*+|unknown|nobody)$/i.test(name));
}

export function mayShareSpeaker(first: Tier, second: Tier): boolean {
  const [one, other] = [participantOf(first), participantOf(second)];
  return one === undefined || other === undefined || one === other;
}

/** A tier of speech is mostly letters, and not a few labels over and over, as one of gestures is. */
export function isSpeech({ values, vocabulary }: Tier): boolean {
  return (
    !vocabulary &&
    !areLabels(values) &&
    !areReferences(values) &&
    shareOf(values, (value) => /\p{L}/u.test(value)) > 0.5
  );
}
