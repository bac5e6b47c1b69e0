// An ELAN file as trees of tiers, in which every annotation knows its parent, its children and its time.
import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../../corpus/problem';
import { quoted } from '../../wording';
import { valueOf } from '../morphemes';
import type { NamedTier } from '../role-chooser';
import { childrenOf, elementsOf } from '../xml/parse';
import { slotTimes } from './times';

export interface Annotation {
  id: string;
  /** Empty for none. */
  value: string;
  tier: Tier;
  /** The `ALIGNABLE_ANNOTATION` or `REF_ANNOTATION`. */
  element: XmlElement;
  parent?: Annotation;
  /** In order, by tier. */
  children?: Map<Tier, Annotation[]>;
  /** One that has no times of its own has its parent's. */
  start: number;
  end: number;
}

export interface Tier extends NamedTier {
  element: XmlElement;
  typeName: string;
  /** The id of its controlled vocabulary. */
  vocabulary?: string;
  /** Empty for a tier with no parent. */
  constraint: string;
  parent?: Tier;
  /** In order. Those that have lost their parent are left out. */
  annotations: Annotation[];
  orphanCount: number;
}

export const ASSOCIATION = 'Symbolic_Association';
export const SUBDIVISION = 'Symbolic_Subdivision';

export function hasTimes(tier: Tier): boolean {
  return !tier.constraint.startsWith('Symbolic');
}

/** The tier, its parent, and so on up to the root. */
export function lineageOf(tier: Tier): Tier[] {
  const lineage: Tier[] = [];
  for (let each: Tier | undefined = tier; each; each = each.parent) {
    if (lineage.includes(each)) throw new InputError(`The tier ${quoted(each.name)} is its own ancestor.`);
    lineage.push(each);
  }
  return lineage;
}

export function rootOf(tier: Tier): Tier {
  return lineageOf(tier).at(-1) ?? tier;
}

export function isUnder(tier: Tier, ancestor: Tier): boolean {
  return lineageOf(tier).indexOf(ancestor) > 0;
}

/** How many of the annotations, which are in order of time, come before the first that passes the test. */
function countBefore(annotations: readonly Annotation[], test: (annotation: Annotation) => boolean): number {
  let [low, high] = [0, annotations.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(annotations[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

const middleOf = ({ start, end }: Annotation): number => (start + end) / 2;

function containing(annotations: readonly Annotation[], inner: Annotation): Annotation | undefined {
  const found: Annotation | undefined =
    annotations[countBefore(annotations, ({ start }) => start > middleOf(inner)) - 1];
  return found && middleOf(inner) <= found.end ? found : undefined;
}

/** The annotations of a tier that go with this one: through their nearest common ancestor, or else by time. */
export function related(annotation: Annotation, tier: Tier): Annotation[] {
  const lineage = lineageOf(tier);
  let top: Annotation | undefined = annotation;
  while (top && !lineage.includes(top.tier)) top = top.parent;
  if (top) {
    const path = lineage.slice(0, lineage.indexOf(top.tier));
    return path.reduceRight((found, next) => found.flatMap((each) => each.children?.get(next) ?? []), [top]);
  }
  const from = (time: number): number => countBefore(tier.annotations, (each) => middleOf(each) >= time);
  return tier.annotations.slice(from(annotation.start), from(annotation.end));
}

export function relatedText(annotation: Annotation, tier: Tier | undefined, separator = ' '): string | undefined {
  const values = tier ? related(annotation, tier).map((each) => each.value) : [];
  return values.filter(Boolean).join(separator) || undefined;
}

/** By `PREVIOUS_ANNOTATION`. Where that chain is broken, its pieces keep the order of the file. */
function chained(siblings: readonly Annotation[]): Annotation[] {
  const previousOf = ({ element }: Annotation): string => element.attributes.PREVIOUS_ANNOTATION;
  const ids = new Set(siblings.map(({ id }) => id));
  const following = new Map(siblings.map((each) => [previousOf(each), each]));
  const ordered = new Set<Annotation>();
  for (const first of [...siblings.filter((each) => !ids.has(previousOf(each))), ...siblings]) {
    for (let each: Annotation | undefined = first; each && !ordered.has(each); each = following.get(each.id))
      ordered.add(each);
  }
  return [...ordered];
}

function annotationElements(tier: XmlElement): XmlElement[] {
  return childrenOf(tier, 'ANNOTATION').flatMap(elementsOf);
}

function fill(tier: Tier, times: Map<string, number>): void {
  const all = annotationElements(tier.element).map((element): Annotation => {
    const { ANNOTATION_ID: id, TIME_SLOT_REF1: first, TIME_SLOT_REF2: last } = element.attributes;
    const value = valueOf(childrenOf(element, 'ANNOTATION_VALUE').at(0)?.text) ?? '';
    return { id, value, tier, element, start: times.get(first) ?? 0, end: times.get(last) ?? 0 };
  });
  all.sort((first, second) => first.start - second.start);
  const parents = tier.parent?.annotations;
  const byId = new Map(parents?.map((parent) => [parent.id, parent]));
  for (const annotation of parents ? all : []) {
    const isReference = annotation.element.name === 'REF_ANNOTATION';
    const parent = isReference
      ? byId.get(annotation.element.attributes.ANNOTATION_REF)
      : containing(parents ?? [], annotation);
    if (!parent) continue;
    annotation.parent = parent;
    if (isReference) [annotation.start, annotation.end] = [parent.start, parent.end];
    const siblings = parent.children?.get(tier);
    if (siblings) siblings.push(annotation);
    else (parent.children ??= new Map()).set(tier, [annotation]);
  }
  for (const { children } of parents ?? []) {
    const siblings = children?.get(tier) ?? [];
    if (siblings.length > 1) children?.set(tier, chained(siblings));
  }
  tier.annotations = parents?.flatMap(({ children }) => children?.get(tier) ?? []) ?? all;
  tier.orphanCount = all.length - tier.annotations.length;
  tier.values = tier.annotations.map(({ value }) => value).filter(Boolean);
}

/** In the order of the file. */
export function readTiers(root: XmlElement): Tier[] {
  const types = new Map(
    childrenOf(root, 'LINGUISTIC_TYPE').map(({ attributes }) => [attributes.LINGUISTIC_TYPE_ID, attributes]),
  );
  const tiers = childrenOf(root, 'TIER').map((element): Tier => {
    const { TIER_ID: name = '', LINGUISTIC_TYPE_REF: typeName = '', PARENT_REF: parentName } = element.attributes;
    const type = types.get(typeName);
    const constraint = parentName ? (type?.CONSTRAINTS ?? SUBDIVISION) : '';
    const vocabulary = type?.CONTROLLED_VOCABULARY_REF;
    return { name, element, typeName, vocabulary, constraint, annotations: [], values: [], orphanCount: 0 };
  });
  const byName = new Map(tiers.map((tier) => [tier.name, tier]));
  for (const tier of tiers) tier.parent = byName.get(tier.element.attributes.PARENT_REF);
  const downwards = tiers.toSorted((first, second) => lineageOf(first).length - lineageOf(second).length);
  const times = slotTimes(
    root,
    downwards.map((tier) => annotationElements(tier.element)),
  );
  for (const tier of downwards) fill(tier, times);
  return tiers;
}
